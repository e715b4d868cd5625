from typing import Any

class Page:
    number: int
    paginator: Paginator
    def start_index(self) -> int: ...
    end_index = next_page_number = previous_page_number = start_index

class Paginator:
    count: int
    num_pages: int
    per_page: int
    def __init__(self, *args: Any, **options: Any) -> None: ...
    def page(self, number: Any) -> Page: ...
