from typing import Any

from .http import HttpResponse

def render(*args: Any, **options: Any) -> HttpResponse: ...
redirect = render_to_response = render
