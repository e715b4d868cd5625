/** The builtin functions. `signatures.ts` says how a row is read. */
export const BUILTIN_ROWS = `
  len(object: Sized) -> int
  range(*bounds: int) -> ListOrView[int]
  xrange(*bounds: int) -> View[int]
  int(x: Operand, base: int) -> int
  long(x: Operand, base: int) -> long
  float(x: Operand) -> float
  complex(real: Operand, imag: Operand) -> complex
  bool(x: bool) -> bool
  abs(x: Operand) -> abs(x)
  round(number: Operand, ndigits: int) -> by_dialect(float, abs(number) if ndigits else int)
  divmod, coerce(x: Operand, y: Operand) -> tuple[x + y, x + y]
  pow(x: Operand, y: Operand, modulus: Operand) -> int if modulus else x ** y
  sum(iterable: Iterable, start) -> abs(element(iterable)) | start
  min, max(first, *others: Operand, key) -> extreme()
  cmp(x: Ordered, y: Ordered) -> int; require_same(x, y)
  hash(object: Hashable) -> int
  id(object) -> int
  ord(c: Operand) -> int
  chr(code: int) -> character
  unichr(code: int) -> unicode
  hex, oct, bin(number: int) -> text
  str(object) -> str_of(object)
  bytes(object: bytes) -> bytes
  unicode(string, encoding: text, errors: text) -> decoded(string, encoding)
  repr, ascii(object: Shown) -> text
  format(value: Printed, format_spec) -> text
  raw_input(prompt: Printed) -> text
  intern(string: text) -> text
  bytearray(source: bytes) -> bytearray
  buffer(object, offset: int, size: int) -> Like[object]
  memoryview(object: bytes) -> Any
  print(*values: Printed, sep, end, file: TextIO) -> None
  isinstance, issubclass(object: Operand, classes) -> bool
  hasattr(object: Operand, name: text) -> bool
  callable(object) -> bool
  any, all(iterable: Iterable) -> bool
  list(iterable: Iterable) -> list[element(iterable)]
  tuple(iterable: Iterable) -> tuple[element(iterable), ...]
  set, frozenset(iterable: Iterable) -> set[element(iterable)]
  dict(__items: Iterable) -> updated(dict[empty, empty], __items)
  sorted(iterable: Sortable, cmp, key, reverse) -> list[element(iterable)];
    call(cmp, element(iterable), element(iterable)); call(key, element(iterable))
  reversed(sequence: Sequence) -> Iterator[element(sequence)]
  enumerate(sequence: Iterable, start: int) -> Iterator[tuple[int, element(sequence)]]
  zip(*iterables: Iterable) -> ListOrIterator[zipped()]
  map(function, *iterables: Iterable) -> ListOrIterator[mapped()]
  filter(function, iterable: Iterable) -> filtered(function, iterable)
  reduce(function, iterable: Iterable, initial) -> reduced(function, iterable, initial)
  iter(iterable: Iterable, sentinel) -> Iterator[until(iterable, sentinel) if sentinel else element(iterable)]
  next(iterator: Iterator, default) -> element(iterator) | default
  apply(function, args: Iterable, keywords: Operand) -> applied(function, args, keywords)
  getattr(object: Operand, name: text, default) -> attribute(object, name) | default
  setattr(object: Operand, name: text, value: Stored); set_attribute(object, name, value)
  type(object: Operand) -> class_of(object)
  super(type, object) -> super_of(type)
  property(fget, fset, fdel, doc) -> property(fget, fset)
  staticmethod(function) -> staticmethod(function)
  classmethod(function) -> classmethod(function)
  open(name: text, mode: text, buffering: int) -> opened(mode, name)
  dir(object: Operand) -> list[text]
  vars, locals, globals(object: Escapes) -> dict[text, Any]
  eval, compile(source: Operand, *rest: Escapes) -> Any
  execfile, __import__(name: text, *rest: Escapes) -> Any
  slice(*bounds: int) -> Any
  UnicodeDecodeError(encoding: text, object: bytes, start: int, end: int, reason: text) -> builtins.UnicodeDecodeError
  object() -> builtins.object
  True, False, __debug__: bool
  None: None
  NotImplemented: empty
`;
