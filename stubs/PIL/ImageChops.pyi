from typing import Any

from PIL.Image import Image

def invert(*args: Any, **options: Any) -> Image: ...
add = darker = difference = lighter = multiply = offset = screen = subtract = invert
