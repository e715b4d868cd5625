import type { Dialect } from "../../cst/tree-index.js";
import { wordSet } from "./word-set.js";

/** `exec` is among them, since `exec(code)` is read as a call in both dialects. */
const SHARED_BUILTINS = wordSet(`
  ArithmeticError AssertionError AttributeError BaseException BufferError BytesWarning DeprecationWarning EOFError
  Ellipsis EnvironmentError Exception False FloatingPointError FutureWarning GeneratorExit IOError ImportError
  ImportWarning IndentationError IndexError KeyError KeyboardInterrupt LookupError MemoryError NameError None
  NotImplemented NotImplementedError OSError OverflowError PendingDeprecationWarning ReferenceError RuntimeError
  RuntimeWarning StopIteration SyntaxError SyntaxWarning SystemError SystemExit TabError True TypeError
  UnboundLocalError UnicodeDecodeError UnicodeEncodeError UnicodeError UnicodeTranslateError UnicodeWarning
  UserWarning ValueError Warning WindowsError ZeroDivisionError __debug__ __import__ abs all any bin bool bytearray
  bytes callable chr classmethod compile complex copyright credits delattr dict dir divmod enumerate eval exec exit
  filter float format frozenset getattr globals hasattr hash help hex id input int isinstance issubclass iter len
  license list locals map max memoryview min next object oct open ord pow print property quit range repr reversed
  round set setattr slice sorted staticmethod str sum super tuple type vars zip
`);

export const PYTHON2_ONLY_BUILTINS = wordSet(`
  StandardError apply basestring buffer cmp coerce execfile file intern long raw_input reduce reload unichr unicode
  xrange
`);

export const PYTHON3_ONLY_BUILTINS = wordSet(`
  BaseExceptionGroup BlockingIOError BrokenPipeError ChildProcessError ConnectionAbortedError ConnectionError
  ConnectionRefusedError ConnectionResetError EncodingWarning ExceptionGroup FileExistsError FileNotFoundError
  InterruptedError IsADirectoryError ModuleNotFoundError NotADirectoryError PermissionError ProcessLookupError
  PythonFinalizationError RecursionError ResourceWarning StopAsyncIteration TimeoutError _IncompleteInputError
  __build_class__ aiter anext ascii breakpoint
`);

export const BUILTINS: Readonly<Record<Dialect, ReadonlySet<string>>> = {
  2: new Set([...SHARED_BUILTINS, ...PYTHON2_ONLY_BUILTINS]),
  3: new Set([...SHARED_BUILTINS, ...PYTHON3_ONLY_BUILTINS]),
};

/** Whether that Python has a builtin of this name. `ctx.isBuiltin` asks whether a node is one. */
export function isBuiltinName(name: string, dialect: Dialect): boolean {
  return BUILTINS[dialect].has(name);
}
