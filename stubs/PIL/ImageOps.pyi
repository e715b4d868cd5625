from typing import Any

from PIL.Image import Image

def invert(image: Any, *args: Any, **options: Any) -> Image: ...
autocontrast = crop = equalize = expand = flip = grayscale = mirror = invert

def fit(image: Any, size: tuple[int, int], *args: Any, **options: Any) -> Image: ...
