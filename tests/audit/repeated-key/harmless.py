def small(value): ...
def large(value): ...

SAME = {int: small, int: small}
SAMPLES = [(int, 1), (int, 2)]
check(int, 1)
check(int, 2)
readers[int] = small
writers[int] = large
use(writers)
writers[int] = small


@returns(int)
def first(): ...
@returns(int)
def second(): ...
