from .extern import packaging
