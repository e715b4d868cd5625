from typing import Any

from . import Template

def get_template(template_name: Any, *args: Any, **options: Any) -> Template: ...
select_template = get_template

def render_to_string(template_name: Any, *args: Any, **options: Any) -> str: ...
