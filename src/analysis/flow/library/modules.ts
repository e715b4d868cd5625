const RANDOM = `
  random uniform gauss expovariate normalvariate triangular: *n -> float
  randint randrange: *i -> int
  getrandbits: i -> long
  choice: seq -> each($0)
  sample: seq i -> list(each($0))
  shuffle: seq -> none | change($0)
  seed: h -> none
`;

export const MODULE_ROWS: Readonly<Record<string, string>> = {
  math: `
    sqrt exp log log10 log1p pow sin cos tan asin acos atan atan2 sinh cosh tanh hypot fabs fmod degrees radians
    ldexp copysign erf erfc gamma lgamma expm1: *n -> float
    fsum: it -> float
    floor ceil: n -> old(float, int)
    trunc factorial: n -> int
    frexp: n -> tuple(float, int)
    modf: n -> tuple(float, float)
    isnan isinf: n -> bool
    pi e = float
  `,
  cmath: `
    sqrt exp log sin cos tan rect: *n -> complex
    phase: n -> float
    pi e = float
  `,
  "random random.Random random.SystemRandom": RANDOM,
  time: `
    time clock mktime: _ -> float
    localtime gmtime strptime: *_ -> sequence(int)
    strftime asctime ctime: *_ -> text
    sleep: n -> none
    timezone altzone daylight = int
  `,
  timeit: "default_timer timeit: *x -> float",
  calendar: `
    timegm weekday leapdays: *_ -> int
    monthrange: i i -> tuple(int, int)
  `,
  datetime: `
    datetime: *i tzinfo=x -> new(datetime.datetime)
    date: *i -> new(datetime.date)
    timedelta: *n -> new(datetime.timedelta)
  `,
  decimal: "Decimal: t -> new(decimal.Decimal)",
  fractions: `
    Fraction: *n -> new(fractions.Fraction)
    gcd: i i -> int
  `,
  sys: `
    maxint maxsize maxunicode hexversion = int
    argv path = list(text)
    stdin stdout = standard
    stderr = stream(text)
    version platform executable prefix byteorder = text
    version_info = sequence(int)
    modules = dict(text, unknown)
    getrecursionlimit getrefcount getsizeof: _ -> int
    exit: sh -> none
    exc_info: -> tuple(unknown, unknown, unknown)
  `,
  os: `
    sep linesep pathsep curdir pardir name devnull = text
    environ = dict(text, text)
    getenv: t _ -> text | $1
    getcwd readlink: t -> text
    listdir: t -> list(text)
    walk: t *x -> iterator(tuple(text, list(text), list(text)))
    system remove unlink mkdir makedirs rmdir chdir rename: t t -> int
    getpid getuid getgid fork open dup lseek: *_ -> int
    stat lstat fstat: t -> new(os.stat_result)
    times = sequence(float)
    urandom: i -> binary
    read: i i -> data
    write: i b -> int
    fdopen: i mode=t i -> opened($1)
    popen: t t i -> stream(text)
    popen2 popen3 popen4: t *_ -> sequence(stream(text))
    tmpfile: -> opened(binaryMode)
  `,
  "os.path": `
    join abspath basename dirname normpath realpath expanduser expandvars normcase relpath: *t -> text
    split splitext splitdrive: t -> tuple(text, text)
    exists isfile isdir islink isabs: t -> bool
    getsize: t -> int
    getmtime getatime getctime: t -> float
    walk: t _ _ -> none | run($1, $2, text, list(text))
    sep = text
  `,
  linecache: `
    getline: t i _ -> line
    getlines: t _ -> list(line)
  `,
  traceback: `
    format_exc: _ -> line
    format_exception format_exception_only format_tb format_stack format_list: *x -> list(line)
  `,
  difflib: "unified_diff context_diff ndiff: it it *_ -> iterator(like(each($0)))",
  fileinput: "input FileInput: *x -> iterator(line)",
  inspect: `
    getsource: x -> line
    getsourcelines: x -> tuple(list(line), int)
  `,
  "pyexpat xml.parsers.expat": "ParserCreate: *t -> new(pyexpat.XMLParserType)",
  glob: "glob: t -> list(text)",
  tempfile: `
    mktemp mkdtemp gettempdir: *t -> text
    mkstemp: *t -> tuple(int, text)
    TemporaryFile NamedTemporaryFile: mode=t -> opened(or($0, binaryMode))
  `,
  string: `
    letters lowercase uppercase ascii_letters ascii_lowercase ascii_uppercase digits hexdigits octdigits punctuation
    whitespace printable = text
    atoi: n i -> int
    atol: n i -> long
    atof: n -> float
    find rfind index rindex count: _ like i i -> int
    lower upper swapcase capitalize capwords expandtabs: _ -> like($0)
    strip lstrip rstrip replace translate: _ like like -> like($0)
    ljust rjust center zfill: _ i -> like($0)
    split splitfields rsplit: _ like i -> list(like($0))
    join joinfields: it _ -> like(each($0) | $1)
    maketrans: _ like -> like($0)
  `,
  re: `
    compile: pat i -> compiled
    match search: pat like i -> matched($1) | none
    finditer: pat like i -> iterator(matched($1))
    findall: pat like i -> list(like($1) | sequence(like($1)))
    split: pat like i -> list(like($1))
    sub: pat like like i -> like($2) | run($1, matched($2))
    subn: pat like like i -> tuple(like($2), int) | run($1, matched($2))
    escape: _ -> like($0)
  `,
  struct: `
    pack: _ *_ -> packed($0)
    unpack unpack_from: _ b i -> unpacked($0)
    calcsize: _ -> int
    Struct: _ -> layout
  `,
  array: "array: _ b -> array",
  zlib: `
    compress: b i -> binary
    decompress: b i i -> data
    crc32 adler32: b i -> int
    compressobj decompressobj: *i -> new(zlib.Stream)
  `,
  bz2: `
    compress: b i -> binary
    decompress: b -> data
    BZ2File: *_ -> stream(data)
  `,
  gzip: `
    open: t mode=t i -> compressed
    GzipFile: t t i fileobj=bf -> stream(data)
  `,
  zipfile: "ZipFile: bf *_ -> new(zipfile.ZipFile)",
  "wave aifc sunau": "open: bf t -> new(wave.Wave)",
  tarfile: "open: t t fileobj=bf -> new(tarfile.TarFile)",
  xmlrpclib: "Binary: b -> new(xmlrpclib.Binary)",
  sqlite3: "Binary: b -> unknown",
  mmap: "mmap: *_ -> stream(binary)",
  hashlib: `
    md5 sha1 sha224 sha256 sha384 sha512: b -> new(hashlib.Hash)
    new: t b -> new(hashlib.Hash)
    pbkdf2_hmac: t b b i i -> binary
  `,
  "md5 sha": "new md5 sha: b -> new(hashlib.Hash)",
  hmac: "new HMAC: key=b msg=b digestmod=_ -> new(hashlib.Hash)",
  base64: `
    b64encode b32encode b16encode standard_b64encode urlsafe_b64encode encodestring: b b -> ascii
    b64decode b32decode b16decode standard_b64decode urlsafe_b64decode: n -> data
    decodestring: b -> data
    encode decode: bf bf -> none
  `,
  binascii: `
    hexlify b2a_hex b2a_base64 b2a_uu b2a_qp: b -> ascii
    unhexlify a2b_hex a2b_base64 a2b_uu a2b_qp: n -> binary
    crc32 crc_hqx: b i -> int
  `,
  quopri: `
    encodestring: b -> ascii
    decodestring: b -> data
  `,
  "pickle marshal": `
    dumps: x i -> pickled
    loads: b -> unknown
    dump: x bf i -> none
    load Unpickler: bf -> unknown
    Pickler: bf i -> new(pickle.Pickler)
  `,
  json: `
    dumps: x -> text
    loads: n -> unknown
    dump: x tf -> none
    load: _ -> unknown
  `,
  csv: `
    reader: tf *x -> iterator(list(text))
    DictReader: tf *x -> iterator(dict(text, text))
    writer DictWriter: tf *x -> new(csv.writer)
  `,
  codecs: `
    open: t *t -> stream(unicode)
    lookup: t -> new(codecs.CodecInfo)
    getreader getwriter: t -> new(codecs.StreamFactory)
    BOM BOM_UTF8 BOM_UTF16 BOM_LE BOM_BE BOM_UTF16_LE BOM_UTF16_BE = binary
  `,
  StringIO: "StringIO: _ -> buffered",
  io: `
    StringIO: t -> stream(unicode)
    BytesIO: b -> stream(data)
  `,
  socket: `
    socket create_connection: *_ -> new(socket.socket)
    socketpair: *_ -> tuple(new(socket.socket), new(socket.socket))
    inet_aton: t -> binary
    inet_ntoa: b -> text
    inet_pton: i t -> binary
    inet_ntop: i b -> text
    gethostname gethostbyname getfqdn: t -> text
    htons htonl ntohs ntohl: i -> int
  `,
  subprocess: `
    Popen: *x universal_newlines=_ -> given($1, new(subprocess.TextPopen), new(subprocess.Popen))
    check_output: *x universal_newlines=_ -> given($1, text, data)
    call check_call: *x -> int
  `,
  commands: `
    getoutput: t -> text
    getstatusoutput: t -> tuple(int, text)
  `,
  "urllib urllib2": `
    urlopen: t data=b -> stream(data)
    Request: t data=b *x -> new(urllib2.Request)
    build_opener: *x -> new(urllib2.OpenerDirector)
    quote quote_plus: n n -> text
    unquote unquote_plus: t -> text
    urlencode: x -> text
  `,
  "urlparse textwrap cgi": `
    urljoin urlunparse dedent fill escape: t *_ -> text
    wrap: t *_ -> list(text)
  `,
  "urlparse cgi": `
    parse_qs: t *_ -> dict(text, list(text))
    parse_qsl: t *_ -> list(tuple(text, text))
    urlparse urlsplit urldefrag: t *_ -> unknown
  `,
  "xml.etree.ElementTree xml.etree.cElementTree": `
    tostring: n t -> data
    fromstring XML iterparse: n -> unknown
    parse ElementTree: n -> new(xml.etree.ElementTree.ElementTree)
  `,
  ctypes: `
    create_string_buffer c_buffer c_char_p c_char: b i -> new(ctypes.Characters)
    string_at: n i -> data
  `,
  "anydbm dumbdbm gdbm dbm": "open: t t i -> new(anydbm.Table)",
  fcntl: "ioctl fcntl: n i b -> data",
  uuid: `
    UUID: t bytes=b -> new(uuid.UUID)
    uuid1 uuid4: *n -> new(uuid.UUID)
    uuid3 uuid5: n t -> new(uuid.UUID)
  `,
  copy: "copy deepcopy: n _ -> $0",
  itertools: `
    count: *n -> iterator(or($0, int))
    repeat: _ i -> iterator($0)
    cycle: it -> iterator(each($0))
    chain: *it -> iterator(each($*))
    islice: it *i -> iterator(each($0))
    izip izip_longest zip_longest product: *it -> iterator(zipped)
    imap: _ *it -> iterator(mapped)
    ifilter ifilterfalse filterfalse takewhile dropwhile: _ it -> iterator(each($1)) | run($0, each($1))
    groupby: it key=_ -> iterator(tuple(or(call($1, each($0)), each($0)), iterator(each($0))))
    permutations combinations: it i -> iterator(sequence(each($0)))
  `,
  collections: `
    OrderedDict: it -> mapping
    defaultdict: _ -> dict(empty, call($0))
    namedtuple: t _ -> recordClass
    Counter: it -> dict(each($0), int)
    deque: it i -> list(each($0))
  `,
  weakref: "WeakKeyDictionary WeakValueDictionary: it -> mapping",
  heapq: `
    heappush: seq ord -> none | add($0, $1)
    heappop: seq -> each($0) | change($0)
    heapreplace heappushpop: seq ord -> each($0) | add($0, $1)
    heapify: seq -> none | change($0)
    nlargest nsmallest: i sorted key=_ -> list(each($1)) | run($2, each($1))
  `,
  bisect: `
    bisect bisect_left bisect_right: seq ord i i -> int | near($1, each($0))
    insort insort_left insort_right: seq ord i i -> none | add($0, $1)
  `,
  operator: `
    index: i -> int
    add sub mul mod div floordiv: n n -> floor($0, $1)
    truediv: n n -> float
    or_ and_ xor lshift rshift: n n -> int
    getitem: n _ -> entry($0, $1)
  `,
  functools: "cmp_to_key: x -> unknown",
};
