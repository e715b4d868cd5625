// What the reader makes of each construct of a stub, as seen in the type of a sample's last expression.
import { describe, expect, test } from "vitest";
import { Library } from "../../src/analysis/flow/library/library.js";
import { signatureOf } from "../../src/analysis/flow/library/signatures.js";
import { readStub } from "../../src/analysis/stubs/read-stub.js";
import { Stubs } from "../../src/analysis/stubs/stubs.js";
import { lines, solvedProject } from "../support/solved-project.js";

const IMPORTS = "import sys\nfrom typing import *\nfrom _typeshed import *\n";

/** The stubs are by module. A string is that of `lib`. */
function solved(stubs: string | Record<string, string>, source: string) {
  const texts = new Map(Object.entries(typeof stubs === "string" ? { lib: stubs } : stubs));
  const read = (module: string) => {
    const text = texts.get(module);
    const isPackage = [...texts.keys()].some((name) => name.startsWith(`${module}.`));
    return text === undefined ? undefined : readStub(IMPORTS + text, module, isPackage ? "__init__.pyi" : "m.pyi");
  };
  return solvedProject({ "main.py": `import lib, os, unseen\n${source}\n` }, {}, new Library(new Stubs(read)))[
    "main.py"
  ]!;
}

function typeOf(stubs: string | Record<string, string>, source: string): string {
  const file = solved(stubs, source);
  return file.spellType(file.last);
}

describe("a result", () => {
  test.each([
    ["int", "int"],
    ["Optional[bytes]", "bytes | None"],
    ["Union[int, None]", "int | None"],
    ["'List[int]'", "list[int]"],
    ["Dict[bytes, Set[float]]", "dict[bytes, set[float]]"],
    ["tuple[int, ...]", "tuple[int, ...]"],
    ["Tuple[int, bytes]", "tuple[int, bytes]"],
    ["Iterator[bytearray]", "iterator[bytearray]"],
    ["KeysView[int]", "list[int]"],
    ["ItemsView[int, bool]", "list[tuple[int, bool]]"],
    ["Sequence[int]", "list[int] | Any"],
    ["Mapping[int, int]", "dict[int, int] | Any"],
    ["BinaryIO", "file[bytes]"],
    ["IO[bytes]", "file[bytes]"],
    ["Literal[1, -2]", "int"],
    ["Annotated[complex, 'unit']", "complex"],
    ["int | MaybeNone", "int"],
    ["str", "text | unicode"],
    ["int | bytes", "Any"],
    ["Any | None", "Any"],
    ["Callable[[], int]", "Any"],
    ["Missing", "Any"],
    ["'not an expression'", "Any"],
    ["1 + 2", "Any"],
  ])("%s is %s", (annotation, type) => {
    expect(typeOf(`def f() -> ${annotation}: ...`, "lib.f()")).toBe(type);
  });

  test("that is a float may be the int that went in", () => {
    const stub = "def f(x: float) -> float: ...";
    expect([typeOf(stub, "lib.f(1.5)"), typeOf(stub, "lib.f(1)")]).toEqual(["float", "int | float"]);
  });
});

describe("a name", () => {
  test.each([
    ["LIMIT: Final = -5", "lib.LIMIT", "int"],
    ["NAME = b'a'", "lib.NAME", "bytes"],
    ["Row: TypeAlias = list[int]\nrow: Row", "lib.row", "list[int]"],
    ["T = TypeVar('T')\nPair = tuple[T, T]\npair: Pair[int]", "lib.pair", "tuple[int, int]"],
    ["type Pair[T] = tuple[T, T]\npair: Pair[bool]", "lib.pair", "tuple[bool, bool]"],
    ["Id = NewType('Id', int)\nfirst: Id", "lib.first", "int"],
    ["Tree = list['Tree']\ntree: Tree", "lib.tree", "list[Any]"],
    ["def f() -> int: ...\ng = f", "lib.g()", "int"],
    ["clock: Callable[[], float]", "lib.clock()", "float"],
    ["class C:\n  def m(self, x: int) -> int: ...\n_c: C\nm = _c.m", "lib.m(1)", "int"],
    ["@wrapped\ndef f() -> int: ...", "lib.f()", "Any"],
    ["async def f() -> int: ...", "lib.f()", "Any"],
    ["a = b\nb = a", "lib.a", "Any"],
    ["try:\n  x: int\nexcept ImportError:\n  x: bytes", "lib.x", "int"],
    ["x: int", "lib.constructor", "Any"],
  ])("%j gives %s as %s", (stub, source, type) => {
    expect(typeOf(stub, source)).toBe(type);
  });

  test.each([
    ["sys.version_info >= (3,)", "int"],
    ["sys.version_info[0] < 3", "bytes"],
    ["sys.version_info >= (3, 12)", "bytes"],
    ["sys.platform == 'win32'", "bytes"],
    ["not sys.platform.startswith('win') and TYPE_CHECKING", "int"],
    ["sys.platform == 'darwin' or sys.version_info.major == 3", "int"],
  ])("under `if %s` is %s", (condition, type) => {
    expect(typeOf(`if ${condition}:\n  x: int\nelse:\n  x: bytes`, "lib.x")).toBe(type);
  });

  test("is found in a branch that is not taken, if no other has it", () => {
    expect(typeOf("if sys.platform == 'win32':\n  x: int", "lib.x")).toBe("int");
  });

  test("is followed through imports", () => {
    const stubs = {
      lib: "from .core import *\nfrom . import core as inner\nfrom .size import size as size",
      "lib.core": "from os import getpid\n__all__ = ['a']\n__all__ += ['getpid']\na: int\nb: int",
      "lib.size": "from .core import b\ndef size() -> int: ...",
    };
    const names = ["lib.a", "lib.getpid()", "lib.b", "lib.inner.b", "lib.size()", "lib.size.b"];
    expect(names.map((name) => typeOf(stubs, name))).toEqual(["int", "int", "Any", "int", "int", "int"]);
  });

  test("comes by `import *` only if the stub offers it", () => {
    const stub = "from os import getpid\ncount: int\n_hidden: int";
    const names = ["count", "_hidden", "getpid()"];
    expect(names.map((name) => typeOf(stub, `from lib import *\n${name}`))).toEqual(["int", "Any", "Any"]);
  });
});

describe("a type variable", () => {
  const T = "T = TypeVar('T')\nU = TypeVar('U')\n";
  test.each([
    ["def f(x: T) -> list[T]: ...", "lib.f(1)", "list[int]"],
    ["def f[V](x: Iterable[V]) -> V: ...", "lib.f([1.5])", "float"],
    ["def f(x: Mapping[T, U]) -> tuple[T, U]: ...", "lib.f({1: 1.5})", "tuple[int, float]"],
    ["def f(x: T, g: Callable[[T], U]) -> U: ...", "lib.f(1, lambda n: n * 0.5)", "float"],
    ["def f(g: Callable[..., U]) -> U: ...", "lib.f(lambda: 1)", "Any"],
    ["def f(x: T | list[T]) -> T: ...", "lib.f([1])", "Any"],
    ["def f(x: T = ...) -> T: ...", "lib.f()", "Any"],
    ["def f(x: T, y: T) -> T: ...", "lib.f(1, *unseen.more)", "Any"],
    ["N = TypeVar('N', float, complex)\ndef f(x: N) -> N: ...", "lib.f(1)", "Any"],
    ["def f(a: AnyStr, b: AnyStr) -> AnyStr: ...", "lib.f('a', os.urandom(1))", "bytes"],
    ["def f(a: AnyStr, b: AnyStr) -> AnyStr: ...", "lib.f('a', os.getcwd())", "text"],
    ["def f(file: IO[AnyStr]) -> AnyStr: ...", "lib.f(open('a', 'rb'))", "bytes"],
  ])("in %j makes %s %s", (stub, source, type) => {
    expect(typeOf(T + stub, source)).toBe(type);
  });
});

describe("an overload", () => {
  const overloads = (...signatures: string[]) => lines(signatures.map((each) => `@overload\ndef f${each}: ...`));
  const MODES = overloads("(mode: Literal['r']) -> int", "(mode: Literal['b']) -> bytes", "(mode: str) -> Any");
  const FLAGS = overloads("(raw: Literal[True]) -> bytes", "(raw: Literal[False] = ...) -> int");
  const KINDS = overloads("(x: None) -> bool", "(x: int) -> int", "(x: float) -> complex");
  const TWINS = overloads("(a: str, b: str) -> list[str]", "(a: bytes, b: bytes) -> list[bytes]");
  test.each([
    [overloads("(a: int) -> int", "(a: int, b: int) -> bytes"), "lib.f(1, 2)", "bytes"],
    [overloads("(*, a: int) -> int", "(*, b: int) -> bytes"), "lib.f(b=unseen.b)", "bytes"],
    [overloads("(a: int) -> int", "(a: list[int]) -> int"), "lib.f(unseen.a, 'too many')", "int"],
    [MODES, "lib.f('b')", "bytes"],
    [MODES, "lib.f('other')", "Any"],
    [MODES, "lib.f(unseen.mode)", "Any"],
    [FLAGS, "lib.f(1)", "bytes"],
    [FLAGS, "lib.f(raw=False)", "int"],
    [FLAGS, "lib.f()", "int"],
    [FLAGS, "lib.f(**unseen.options)", "Any"],
    [KINDS, "lib.f(None)", "bool"],
    [KINDS, "lib.f(1)", "int"],
    [TWINS, "lib.f('a', os.urandom(1))", "list[bytes]"],
    [TWINS, "lib.f(os.getcwd(), 'b')", "list[text]"],
  ])("of %j for %s gives %s", (stub, source, type) => {
    expect(typeOf(stub, source)).toBe(type);
  });
});

describe("a class", () => {
  const STUB = `
from enum import Enum, IntEnum
T = TypeVar("T")
class Base(Generic[T]):
    count: ClassVar[int]
    def get(self) -> T: ...
    @property
    def size(self) -> int: ...
    @size.setter
    def size(self, value: int) -> None: ...
    @classmethod
    def make(cls, n: int) -> Self: ...
    @staticmethod
    def check(data: bytes) -> bool: ...
    def __iter__(self) -> Iterator[T]: ...
    def on_data(self, data: bytes) -> None: ...
class Reader(Base[bytes]):
    class Mark:
        place: int
    def mark(self) -> Mark: ...
    def again(self) -> Self: ...
    read = Base.get
class Point(NamedTuple):
    x: int
    y: float
class Level(IntEnum):
    LOW = 1
class Color(Enum):
    RED = 1
class Loop(Loop): ...
`;
  test.each([
    ["lib.Reader().get()", "bytes"],
    ["lib.Base().get()", "Any"],
    ["lib.Reader().size", "int"],
    ["lib.Reader.count", "int"],
    ["lib.Reader.make(1)", "lib.Reader"],
    ["lib.Reader().check('a')", "bool"],
    ["lib.Reader().mark().place", "int"],
    ["[each for each in lib.Reader()]", "list[bytes]"],
    ["lib.Reader().missing", "Any"],
    ["lib.Point(1, 2).y", "float"],
    ["lib.Level.LOW", "int"],
    ["lib.Color.RED", "lib.Color"],
    ["lib.Loop().x", "Any"],
    ["class Own(lib.Reader): pass\nOwn().get()", "bytes"],
    ["class Own(lib.Reader): pass\nOwn().again()", "main.Own"],
    ["class Own(lib.Reader):\n  def on_data(self, data): self.last = data\nOwn().last", "bytes"],
  ])("gives %j as %s", (source, type) => {
    expect(typeOf(STUB, source)).toBe(type);
  });
});

describe("a parameter", () => {
  const WRITER = "class Sink(Protocol):\n  def write(self, data: bytes) -> int: ...\n";
  test.each([
    ["bytes", "'a'", "bytes"],
    ["ReadableBuffer | None", "'a'", "bytes"],
    ["str | bytes", "'a'", "text"],
    ["Iterable[bytes]", "['a']", "list[bytes]"],
    ["SupportsRead[bytes]", "open('a')", "file[bytes]"],
    ["StrPath | Sink", "open('a', 'w')", "file[bytes]"],
    ["IO[str] | IO[bytes]", "open('a')", "file[text]"],
  ])("of %s makes %s %s", (annotation, value, type) => {
    expect(typeOf(`${WRITER}def f(x: ${annotation}) -> None: ...`, `value = ${value}\nlib.f(value)\nvalue`)).toBe(type);
  });

  test.each([
    ["int", "n / 2", true],
    ["SupportsIndex | None", "n / 2", true],
    ["tuple[int, int]", "(n / 2, 1)", true],
    ["float", "n / 2", false],
    ["int | str", "n / 2", false],
    ["tuple[float, int]", "(n / 2, 1)", false],
  ])("of %s, given %s, needs an integer: %s", (annotation, value, isNeeded) => {
    const file = solved(`def f(x: ${annotation}) -> None: ...`, `def g(n):\n  lib.f(${value})`);
    expect(file.flow.mustBeInteger(file.node("n / 2"))).toBe(isNeeded);
  });

  test("is said to refuse a float only where that is sure", () => {
    const firstOf = (name: string) => signatureOf(name)?.parameters[0]?.annotation?.name;
    expect(["signal.alarm", "datetime.date", "calendar.isleap"].map(firstOf)).toEqual(["int", "int", undefined]);
  });
});
