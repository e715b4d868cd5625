/** The methods of the builtin types. `signatures.ts` says how a row is read. */
export const BUILTIN_METHOD_ROWS: Readonly<Record<string, string>> = {
  str: `
    lower, upper, title, capitalize, swapcase, expandtabs() -> Like[self]
    zfill(width: int) -> Like[self]
    strip, lstrip, rstrip(chars: Like[self]) -> Like[self]
    ljust, rjust, center(width: int, fillchar: Like[self]) -> Like[self]
    replace(old: Like[self], new: Like[self], count: int) -> Like[self]
    translate(table: Like[self], deletechars: Like[self]) -> Like[self]
    split, rsplit(sep: Like[self], maxsplit: int) -> list[Like[self]]
    splitlines(keepends) -> list[Like[self]]
    partition, rpartition(sep: Like[self]) -> tuple[Like[self], Like[self], Like[self]]
    join(parts: Iterable) -> joined(self, parts)
    find, rfind, index, rindex, count(sub: Like[self], start: int, end: int) -> int
    startswith, endswith(affix: Like[self], start: int, end: int) -> bool; require_same(element(affix), self)
    isalpha, isdigit, isalnum, isspace, islower, isupper, istitle() -> bool
    format(*values: Printed) -> text; convert_to_text(self)
    encode(encoding: text, errors: text) -> encoded(self, encoding)
    decode(encoding: text, errors: text) -> decoded(self, encoding)
    __new__(cls, value) -> Any; new_string(cls, value)
  `,
  bytearray: `
    append(code: int) -> None
    extend(source: bytes) -> None
    find, rfind, index, count(sub: bytes, start: int, end: int) -> int
    decode(encoding, errors) -> unicode
  `,
  // Tuples and deques too.
  list: `
    append, appendleft(item: Stored) -> None; add(self, item)
    insert(index: int, item: Stored) -> None; add(self, item)
    extend, extendleft(items: Iterable) -> None; add(self, element(items))
    pop, popleft(index: int) -> element(self); mutate(self)
    remove(item: Operand) -> None; mutate(self); require_same(item, element(self))
    index, count(item: Operand) -> int; require_same(item, element(self))
    reverse, clear, rotate() -> None; mutate(self)
    sort(cmp, key, reverse) -> None; mutate(self); call(cmp, element(self), element(self)); call(key, element(self))
    __getitem__(index) -> element(self)
    __setitem__(index, item: Stored); add(self, item)
    __iter__() -> Iterator[element(self)]
    __init__(items: Iterable); add(self, element(items))
    tm_year, tm_mon, tm_mday, tm_hour, tm_min, tm_sec, tm_wday, tm_yday, tm_isdst: int
  `,
  dict: `
    get(key: Hashable, default) -> lookup(self, key) | (default or None)
    pop(key: Hashable, default) -> lookup(self, key) | default; mutate(self)
    setdefault(key: Hashable, default: Stored) -> lookup(self, key); put(self, key, default or None)
    has_key, __contains__(key: Hashable) -> bool; require_same(key, element(self))
    keys() -> ListOrView[element(self)]
    values() -> ListOrView[lookup(self)]
    items() -> ListOrView[tuple[element(self), lookup(self)]]
    iterkeys, __iter__() -> Iterator[element(self)]
    itervalues() -> Iterator[lookup(self)]
    iteritems() -> Iterator[tuple[element(self), lookup(self)]]
    viewkeys() -> View[element(self)]
    viewvalues() -> View[lookup(self)]
    viewitems() -> View[tuple[element(self), lookup(self)]]
    popitem() -> tuple[element(self), lookup(self)]; mutate(self)
    most_common(n: int) -> list[tuple[element(self), lookup(self)]]
    copy() -> dict[element(self), lookup(self)]
    update, __init__(__items: Iterable) -> None; updated(self, __items)
    clear() -> None; mutate(self)
    __getitem__(key: Hashable) -> lookup(self, key)
    __setitem__(key: Hashable, value: Stored); put(self, key, value)
  `,
  set: `
    add(item: Hashable) -> None; add(self, item)
    update(other: Iterable, *more: Iterable) -> None; add(self, element(other))
    remove, discard(item: Hashable) -> None; mutate(self)
    clear, difference_update, intersection_update(*others: Iterable) -> None; mutate(self)
    pop() -> element(self); mutate(self)
    union, symmetric_difference(other: Iterable, *more: Iterable) -> set[element(self) | element(other)]
    copy, difference, intersection(*others: Iterable) -> set[element(self)]
    issubset, issuperset, isdisjoint(other: Iterable) -> bool
    __iter__() -> Iterator[element(self)]
  `,
  iterator: `
    next, __next__() -> element(self)
    send, throw(*values: Escapes) -> element(self)
  `,
  number: `
    bit_length() -> int
    real, imag: float
    numerator, denominator: int
  `,
  // StringIOs and memory maps too.
  file: `
    read(size: int) -> element(self); read_of_size(self, size)
    readline, getvalue, next(size: int) -> element(self)
    readlines(sizehint: int) -> list[element(self)]
    xreadlines, __iter__() -> Iterator[element(self)]
    write(data: Like[element(self)]) -> None
    writelines(lines: Iterable) -> None; require_same(element(lines), element(self))
    find, rfind(sub: Like[element(self)], start: int, end: int) -> int
    seek, truncate(offset: int, whence: int) -> None
    tell, fileno() -> int
    close, flush() -> None
    name, mode: text
    len: int
  `,
  // Arithmetic that is assigned to a class, from code that cannot be seen.
  generated: "operator(*operands: Operand) -> self",
  // Names that say enough, whatever they are called on.
  any: `
    tell, fileno, bit_length() -> int
    winfo_width, winfo_height, winfo_reqwidth, winfo_reqheight, winfo_screenwidth, winfo_screenheight() -> int
    winfo_x, winfo_y, winfo_rootx, winfo_rooty() -> int
    index, count(item: Operand) -> int
    start, end(group) -> int
    find, rfind(sub, start, end) -> Any
    has_key(key: Hashable) -> bool
    keys, values, items() -> ListOrView[Any]
    iterkeys, itervalues, iteritems() -> Iterator[Any]
    read(size: int) -> carried(self, AnyStr)
    readline(size: int) -> line(carried(self, AnyStr))
    readlines(sizehint: int) -> list[line(carried(self, AnyStr))]
    getvalue() -> carried(self, AnyStr)
    assertEqual, assertEquals, assertNotEqual, failUnlessEqual(first: Operand, second: Like[first], msg) -> None
    recv(bufsize: int, flags: int) -> bytes
    recvfrom(bufsize: int, flags: int) -> tuple[bytes, Any]
    sendall(data: bytes) -> None
    toxml(encoding: text) -> bytes if encoding else text
    hexdigest() -> text
    digest, tostring() -> raw_bytes
    seek(offset: int, whence: int) -> None
    total_seconds() -> float
    format, title, center, translate, partition(*args: Escapes) -> Any
    st_size, st_mode, st_ino, st_nlink: int
    st_mtime, st_atime, st_ctime: float
    year, month, day, hour, minute, second, microsecond, days, seconds, microseconds: int
    tm_year, tm_mon, tm_mday, tm_hour, tm_min, tm_sec, tm_wday, tm_yday, tm_isdst: int
    getint(*names: text) -> int
    getfloat(*names: text) -> float
    get_payload(i: int, decode) -> bytes if decode else Any
    __name__, __module__: text
  `,
  // These are reached through the class.
  "builtins.str": "__new__(cls, value) -> Any; new_string(cls, value)",
  "builtins.object": `
    __setattr__(first, second, third); set_attribute(first, second, third)
    __new__(cls, *rest: Escapes) -> instance_of(cls)
  `,
  "builtins.type": "__new__(*args: Escapes) -> Any",
  "builtins.dict": "fromkeys(keys: Iterable, value: Stored) -> dict[element(keys), value or None]",
  "builtins.BaseException": "args: tuple[Any, ...]",
  "builtins.EnvironmentError": `
    errno: int
    strerror, filename: text
  `,
};
