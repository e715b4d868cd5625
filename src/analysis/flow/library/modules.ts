import { LOGGING_ROWS } from "./methods.js";

/**
 * What the stubs cannot say of the library's modules, by their names in Python 2. `rows.ts` says how a row is
 * read.
 */
export const MODULE_ROWS: Readonly<Record<string, string>> = {
  math: `
    floor, ceil(x: Operand) -> by_dialect(float, int)
    trunc(x: Operand) -> int
  `,
  "random random.Random random.SystemRandom": `
    getrandbits(k: int) -> long
    choice(seq: Sequence) -> element(seq)
    sample(population: Sequence, k: int) -> list[element(population)]
    shuffle(x: Sequence) -> None; mutate(x)
    seed(a: Hashable) -> None
  `,
  "test.pystone": "pystones(loops: int) -> tuple[float, float]",
  sys: `
    stdin, stdout: standard_stream()
    stderr: IO[text]
    modules: dict[text, Any]
    exit(status: Printed) -> None
    exc_info() -> tuple[Any, Any, Any]
  `,
  os: `
    environ: dict[text, text]
    getenv(key: text, default) -> text | default
    getcwd, readlink(path: text) -> text
    listdir(path: text) -> list[text]
    walk(top: text, *options: Escapes) -> Iterator[tuple[text, list[text], list[text]]]
    system, remove, unlink, mkdir, makedirs, rmdir, chdir, rename(path: text, other: text) -> int
    stat, lstat, fstat(path: text) -> os.stat_result
    urandom(n: int) -> raw_bytes
    fdopen(fd: int, mode: text, bufsize: int) -> opened(mode)
    popen(command: text, mode: text, bufsize: int) -> IO[text]
    popen2, popen3, popen4(cmd: text, *options) -> tuple[IO[text], ...]
    tmpfile() -> opened("w+b")
  `,
  "os.path": `
    join, abspath, basename, dirname, normpath, realpath, expanduser, expandvars, normcase,
    relpath(*paths: text) -> text
    split, splitext, splitdrive(path: text) -> tuple[text, text]
    exists, isfile, isdir, islink, isabs(path: text) -> bool
    getsize(path: text) -> int
    getmtime, getatime, getctime(path: text) -> float
    walk(top: text, func, arg) -> None; call(func, arg, text, list[text])
  `,
  linecache: `
    getline(filename: text, lineno: int, module_globals) -> line(text)
    getlines(filename: text, module_globals) -> list[line(text)]
  `,
  traceback: `
    format_exc(limit) -> line(text)
    format_exception, format_exception_only, format_tb, format_stack, format_list(*args: Escapes) -> list[line(text)]
  `,
  difflib: "unified_diff, context_diff, ndiff(a: Iterable, b: Iterable, *options) -> Iterator[Like[element(a)]]",
  fileinput: "input, FileInput(*args: Escapes) -> Iterator[line(text)]",
  inspect: `
    getsource(object: Escapes) -> line(text)
    getsourcelines(object: Escapes) -> tuple[list[line(text)], int]
  `,
  tokenize: `
    generate_tokens(readline) -> Iterator[tuple[int, text, tuple[int, int], tuple[int, int], text]];
      require_text(call(readline))
  `,
  "Queue queue": `
    Queue(maxsize: int) -> made_of(Queue.Queue, list[empty])
    LifoQueue(maxsize: int) -> made_of(Queue.LifoQueue, list[empty])
  `,
  glob: "glob(pathname: text) -> list[text]",
  tempfile: `
    mktemp, mkdtemp, gettempdir(*parts: text) -> text
    mkstemp(*parts: text) -> tuple[int, text]
    TemporaryFile, NamedTemporaryFile(mode: text) -> opened(mode or "w+b")
  `,
  string: `
    atoi(s: Operand, base: int) -> int
    atol(s: Operand, base: int) -> long
    atof(s: Operand) -> float
    find, rfind, index, rindex, count(s, sub: Like[s], start: int, end: int) -> int
    lower, upper, swapcase, capitalize, capwords, expandtabs(s) -> Like[s]
    strip, lstrip, rstrip, replace, translate(s, first: Like[s], second: Like[s]) -> Like[s]
    ljust, rjust, center, zfill(s, width: int) -> Like[s]
    split, splitfields, rsplit(s, sep: Like[s], maxsplit: int) -> list[Like[s]]
    join, joinfields(words: Iterable, sep) -> Like[element(words) | sep]
    maketrans(fromstr, tostr: Like[fromstr]) -> Like[fromstr]
  `,
  re: `
    compile(pattern: Pattern, flags: int) -> made_of(re.Pattern, pattern)
    match, search(pattern: Pattern, string: Like[pattern], flags: int) -> made_of(re.Match, string) | None
    finditer(pattern: Pattern, string: Like[pattern], flags: int) -> Iterator[made_of(re.Match, string)]
    findall(pattern: Pattern, string: Like[pattern], flags: int) -> list[Like[string] | tuple[Like[string], ...]]
    split(pattern: Pattern, string: Like[pattern], maxsplit: int) -> list[Like[string]]
    sub(pattern: Pattern, repl: Like[pattern], string: Like[pattern], count: int) -> Like[string];
      require_same(call(repl, made_of(re.Match, string)), string)
    subn(pattern: Pattern, repl: Like[pattern], string: Like[pattern], count: int) -> tuple[Like[string], int];
      require_same(call(repl, made_of(re.Match, string)), string)
    escape(pattern) -> Like[pattern]
  `,
  struct: `
    pack(format, *values) -> packed(format)
    unpack, unpack_from(format, buffer: bytes, offset: int) -> unpacked(format)
    calcsize(format) -> int
    Struct(format) -> made_of(struct.Struct, format)
  `,
  array: "array(typecode, initializer: bytes) -> made_of(array.array, typecode)",
  zlib: `
    compress(data: bytes, level: int) -> raw_bytes
    compressobj, decompressobj(*options: int) -> zlib.Stream
  `,
  bz2: `
    compress(data: bytes, compresslevel: int) -> raw_bytes
    BZ2File(*args) -> IO[bytes]
  `,
  gzip: `
    open(filename: text, mode: text, compresslevel: int) -> opened("b")
    GzipFile(filename: text, mode: text, compresslevel: int, fileobj: BinaryIO) -> IO[bytes]
  `,
  zipfile: "ZipFile(file: BinaryIO, *options) -> zipfile.ZipFile",
  "wave aifc sunau": "open(f: BinaryIO, mode: text) -> wave.Wave",
  tarfile: "open(name: text, mode: text, fileobj: BinaryIO) -> tarfile.TarFile",
  pkg_resources: `
    resource_stream(package: text, name: text) -> opened("b")
    resource_string(package: text, name: text) -> bytes
  `,
  sqlite3: "Binary(data: bytes) -> Any",
  mmap: "mmap(*args) -> IO[raw_bytes]",
  hashlib: `
    md5, sha1, sha224, sha256, sha384, sha512(string: bytes) -> hashlib.Hash
    new(name: text, string: bytes) -> hashlib.Hash
    pbkdf2_hmac(hash_name: text, password: bytes, salt: bytes, iterations: int, dklen: int) -> raw_bytes
  `,
  "md5 sha": "new, md5, sha(string: bytes) -> hashlib.Hash",
  hmac: "new, HMAC(key: bytes, msg: bytes, digestmod) -> hashlib.Hash",
  base64: `
    b64encode, b32encode, b16encode, standard_b64encode, urlsafe_b64encode,
    encodestring, encodebytes(s: bytes, altchars: bytes) -> ascii_bytes
    b64decode, b32decode, b16decode, standard_b64decode, urlsafe_b64decode(s: Operand) -> bytes
    decodestring, decodebytes(s: bytes) -> bytes
    encode, decode(input: BinaryIO, output: BinaryIO) -> None
  `,
  binascii: `
    hexlify, b2a_hex, b2a_base64, b2a_uu, b2a_qp(data: bytes) -> ascii_bytes
    unhexlify, a2b_hex, a2b_base64, a2b_uu, a2b_qp(data: Operand) -> raw_bytes
  `,
  quopri: `
    encodestring(s: bytes) -> ascii_bytes
  `,
  "pickle marshal": `
    dumps(obj: Escapes, protocol: int) -> pickled(protocol)
    loads(str: bytes) -> Any
    dump(obj: Escapes, file: BinaryIO, protocol: int) -> None
    load, Unpickler(file: BinaryIO) -> Any
    Pickler(file: BinaryIO, protocol: int) -> pickle.Pickler
  `,
  json: `
    dumps(obj: Escapes) -> text; serialize(obj)
    loads(s: Operand) -> Any
    dump(obj: Escapes, fp: TextIO) -> None; serialize(obj)
    load(fp) -> Any
  `,
  csv: `
    reader(f: TextIO, *options: Escapes) -> Iterator[list[text]]
    DictReader(f: TextIO, *options: Escapes) -> Iterator[dict[text, text]]
    writer, DictWriter(f: TextIO, *options: Escapes) -> csv.writer
  `,
  codecs: `
    open(filename: text, *options: text) -> IO[unicode]
    lookup(encoding: text) -> codecs.CodecInfo
    getreader, getwriter(encoding: text) -> codecs.StreamFactory
    BOM, BOM_UTF8, BOM_UTF16, BOM_LE, BOM_BE, BOM_UTF16_LE, BOM_UTF16_BE: raw_bytes
  `,
  StringIO: "StringIO(buf) -> string_io(buf)",
  io: `
    open(file: Operand, mode: text, buffering: int, encoding: text) -> file_in(mode);
      by_dialect(convert_to_text(file), empty)
    StringIO(initial_value: text) -> IO[unicode]
    BytesIO(initial_bytes: bytes) -> IO[bytes]
  `,
  socket: `
    inet_aton(address: text) -> raw_bytes
    inet_pton(family: int, address: text) -> raw_bytes
  `,
  subprocess: `
    Popen(*args: Escapes) -> subprocess.TextPopen if keyword("universal_newlines", "text",
      "encoding", "errors") else subprocess.Popen
    check_output(*args: Escapes) -> text if keyword("universal_newlines", "text", "encoding", "errors") else bytes
  `,
  commands: `
    getoutput(cmd: text) -> text
    getstatusoutput(cmd: text) -> tuple[int, text]
  `,
  "urllib urllib2": `
    urlopen(url: text, data: bytes) -> IO[bytes]
    Request(url: text, data: bytes, *options: Escapes) -> urllib2.Request
    build_opener(*handlers: Escapes) -> urllib2.OpenerDirector
    quote, quote_plus(s: Operand, safe: Operand) -> text
    unquote, unquote_plus(s: text) -> text
    urlencode(query: Escapes) -> text
  `,
  "urllib.request": `
    urlopen(url: text, data: bytes) -> IO[bytes]
    Request(url: text, data: bytes, *options: Escapes) -> urllib2.Request
    build_opener(*handlers: Escapes) -> urllib2.OpenerDirector
  `,
  "urllib.parse": `
    quote, quote_plus, unquote, unquote_plus(string: Operand, *options: Operand) -> text
    urlencode(query: Escapes) -> text
  `,
  cgi: "escape(s: text, quote) -> text",
  // Each takes bytes too, but a URL is text.
  urlparse: `
    urljoin(base: text, url: text, allow_fragments) -> text
    urlunparse, urlunsplit(parts: Iterable) -> text; require_text(element(parts))
    urlparse(url: text, scheme: text, allow_fragments) -> declared(urllib.parse.ParseResult)
    urlsplit(url: text, scheme: text, allow_fragments) -> declared(urllib.parse.SplitResult)
    urldefrag(url: text) -> tuple[text, text]
  `,
  "urlparse cgi": `
    parse_qs(qs: text, *options) -> dict[text, list[text]]
    parse_qsl(qs: text, *options) -> list[tuple[text, text]]
  `,
  logging: LOGGING_ROWS,
  pkgutil: "get_data(package: text, resource: text) -> bytes",
  contextlib: "closing(thing: Operand) -> thing",
  "encodings.idna": `
    ToASCII(label: text) -> ascii_bytes
    ToUnicode(label: Operand) -> unicode
  `,
  "xml.etree.ElementTree": `
    tostring(tree: Operand, encoding: text) -> text if spells(encoding, "unicode") else bytes
  `,
  ctypes: `
    create_string_buffer, c_buffer, c_char_p, c_char(init: bytes, size: int) -> ctypes.Characters
    string_at(ptr: Operand, size: int) -> bytes
  `,
  "anydbm dumbdbm gdbm dbm": "open(file: text, flag: text, mode: int) -> anydbm.Table",
  fcntl: "ioctl, fcntl(fd: Operand, op: int, arg: bytes) -> bytes",
  uuid: `
    uuid3, uuid5(namespace: Operand, name: text) -> uuid.UUID
  `,
  copy: "copy, deepcopy(x: Operand, memo) -> x",
  itertools: `
    count(start: Operand, *step: Operand) -> Iterator[start or int]
    repeat(object, times: int) -> Iterator[object]
    cycle(iterable: Iterable) -> Iterator[element(iterable)]
    chain(*iterables: Iterable) -> Iterator[element(iterables)]
    islice(iterable: Iterable, *bounds: int) -> Iterator[element(iterable)]
    izip, izip_longest, zip_longest, product(*iterables: Iterable) -> Iterator[zipped()]
    imap(function, *iterables: Iterable) -> Iterator[mapped()]
    ifilter, ifilterfalse, filterfalse, takewhile,
    dropwhile(predicate, iterable: Iterable) -> Iterator[element(iterable)]; call(predicate, element(iterable))
    groupby(items: Iterable, key) -> Iterator[tuple[call(key, element(items)) or element(items), Iterator[element(items)]]]
    permutations, combinations(iterable: Iterable, r: int) -> Iterator[tuple[element(iterable), ...]]
  `,
  collections: `
    OrderedDict(__items: Iterable) -> updated(dict[empty, empty], __items)
    defaultdict(__factory) -> dict[empty, call(__factory)]
    namedtuple(typename: text, field_names) -> record_class(field_names)
    Counter(__items: Iterable) -> dict[element(__items), int]
    deque(iterable: Iterable, maxlen: int) -> list[element(iterable)]
  `,
  weakref: "WeakKeyDictionary, WeakValueDictionary(__items: Iterable) -> updated(dict[empty, empty], __items)",
  heapq: `
    heappush(heap: Sequence, item: Ordered) -> None; add(heap, item)
    heappop(heap: Sequence) -> element(heap); mutate(heap)
    heapreplace, heappushpop(heap: Sequence, item: Ordered) -> element(heap); add(heap, item)
    heapify(heap: Sequence) -> None; mutate(heap)
    nlargest, nsmallest(n: int, iterable: Sortable, key) -> list[element(iterable)]; call(key, element(iterable))
  `,
  bisect: `
    bisect, bisect_left, bisect_right(a: Sequence, x: Ordered, lo: int, hi: int) -> int; convert_to_match(x, element(a))
    insort, insort_left, insort_right(a: Sequence, x: Ordered, lo: int, hi: int) -> None; add(a, x)
  `,
  operator: `
    index(a: int) -> int
    add, sub, mul, mod, div, floordiv(a: Operand, b: Operand) -> a + b
    truediv(a: Operand, b: Operand) -> float
    or_, and_, xor, lshift, rshift(a: Operand, b: Operand) -> int
    getitem(a: Operand, b) -> lookup(a, b)
  `,
  functools: "cmp_to_key(mycmp: Escapes) -> Any",
};
