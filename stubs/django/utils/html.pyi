from typing import Any

def escape(text: str, /, *args: Any, **options: Any) -> str: ...
conditional_escape = escapejs = format_html = linebreaks = strip_tags = urlize = escape
