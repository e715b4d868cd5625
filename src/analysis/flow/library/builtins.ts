export const BUILTIN_ROWS = `
  len: len -> int
  range: *i -> lazy(view, int)
  xrange: *i -> view(int)
  int: n i -> int
  long: n i -> long
  float: n -> float
  complex: n n -> complex
  bool: truth -> bool
  abs: n -> number($0)
  round: n i -> old(float, int)
  divmod: n n -> tuple(floor($0, $1), floor($0, $1))
  pow: n n n -> power($0, $1)
  sum: it _ -> number(each($0)) | $1
  min max: key=_ -> extreme
  cmp: ord ord -> int | tie($0, $1)
  hash: h -> int
  id: _ -> int
  ord: char -> int
  chr: i -> char
  unichr: i -> unicode
  hex oct bin: i -> text
  str: _ -> string
  bytes: b -> data
  unicode: _ encoding=t errors=t -> decoded
  repr ascii: seen -> text
  format: sh _ -> text
  raw_input: sh -> text
  intern: t -> text
  bytearray: b -> bytearray
  buffer: _ i i -> like($0)
  coerce: n n -> tuple(floor($0, $1), floor($0, $1))
  memoryview: b -> unknown
  print: *sh sep=_ end=_ file=tf -> none
  isinstance issubclass: n _ -> bool
  hasattr: n t -> bool
  callable: _ -> bool
  any all: it -> bool
  list: it -> list(each($0))
  tuple: it -> sequence(each($0))
  set frozenset: it -> set(each($0))
  dict: it -> mapping
  sorted: sorted cmp=_ key=_ reverse=_ -> list(each($0)) | run($1, each($0), each($0)) | run($2, each($0))
  reversed: seq -> iterator(each($0))
  enumerate: it start=i -> iterator(tuple(int, each($0)))
  zip: *it -> lazy(iterator, zipped)
  map: _ *it -> lazy(iterator, mapped)
  filter: _ it -> filtered
  reduce: _ it _ -> reduced
  iter: it _ -> iterator(each($0))
  next: adv _ -> each($0) | $1
  apply: _ it n -> applied
  getattr: n t _ -> attribute | $2
  setattr: n t st -> assignment
  type: n -> typeOf
  super: _ _ -> superOf
  property: fget=_ fset=_ fdel=_ doc=_ -> property
  staticmethod: _ -> static
  classmethod: _ -> bound
  open: name=t mode=t buffering=i -> opened($1)
  dir: n -> list(text)
  vars locals globals: x -> dict(text, unknown)
  eval compile: n *x -> unknown
  execfile __import__: t *x -> unknown
  slice: *i -> unknown
  object: -> new(builtins.object)
  True False = bool
  None = none
  __debug__ = bool
`;
