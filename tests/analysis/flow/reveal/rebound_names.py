# A name that the module imports from elsewhere is not that of `typing`.
from docutils.nodes import Text
from typing import List


def visit(node, sizes):
    # type: (Text, List[int]) -> None
    node  # reveal: Any
    sizes  # reveal: list[int]
