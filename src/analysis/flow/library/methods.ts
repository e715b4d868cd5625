/** The methods of the builtin kinds, and of the library's classes. */
export const METHOD_ROWS: Readonly<Record<string, string>> = {
  // What a subclass of each container holds.
  new: `
    dict = dict(empty, empty)
    list = list(empty)
    set = set(empty)
    str = unseenString
    unicode = unicode
  `,
  str: `
    lower upper title capitalize swapcase expandtabs: -> same
    zfill: i -> same
    strip lstrip rstrip: s -> same
    ljust rjust center: i s -> same
    replace: s s i -> same
    translate: s s -> same
    split rsplit: s i -> list(same)
    splitlines: _ -> list(same)
    partition rpartition: s -> tuple(same, same, same)
    join: it -> joined
    find rfind index rindex count: s i i -> int
    startswith endswith: s i i -> bool | tie(each($0), self)
    isalpha isdigit isalnum isspace islower isupper istitle: -> bool
    format: *sh -> formatted
    encode: encoding=t errors=t -> encoded
    decode: encoding=t errors=t -> decoded
    __new__: _ _ -> ownString
  `,
  bytearray: `
    append: i -> none
    extend: b -> none
    find rfind index count: b i i -> int
    decode: _ _ -> unicode
  `,
  list: `
    append appendleft: st -> none | add(self, $0)
    insert: i st -> none | add(self, $1)
    extend extendleft: it -> none | add(self, each($0))
    pop popleft: i -> each(self) | change(self)
    remove: n -> none | change(self) | tie($0, each(self))
    index count: n -> int | tie($0, each(self))
    reverse clear rotate: -> none | change(self)
    sort: cmp=_ key=_ reverse=_ -> none | change(self) | run($0, each(self), each(self)) | run($1, each(self))
    __getitem__: _ -> each(self)
    __setitem__: _ st -> add(self, $1)
    __iter__: -> iterator(each(self))
    __init__: it -> add(self, each($0))
    tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst = int
  `,
  dict: `
    get: h _ -> entry(self, $0) | or($1, none)
    pop: h _ -> entry(self, $0) | $1 | change(self)
    setdefault: h st -> put(self, $0, or($1, none)) | entry(self, $0)
    has_key __contains__: h -> bool | tie($0, each(self))
    keys: -> lazy(view, each(self))
    values: -> lazy(view, entry(self))
    items: -> lazy(view, tuple(each(self), entry(self)))
    iterkeys __iter__: -> iterator(each(self))
    itervalues: -> iterator(entry(self))
    iteritems: -> iterator(tuple(each(self), entry(self)))
    viewkeys: -> view(each(self))
    viewvalues: -> view(entry(self))
    viewitems: -> view(tuple(each(self), entry(self)))
    popitem: -> tuple(each(self), entry(self)) | change(self)
    most_common: i -> list(tuple(each(self), entry(self)))
    copy: -> dict(each(self), entry(self))
    update __init__: it -> none | updated
    clear: -> none | change(self)
    __getitem__: h -> entry(self, $0)
    __setitem__: h st -> put(self, $0, $1)
  `,
  "builtins.str": "__new__: _ _ -> ownString",
  "builtins.object": "__setattr__: _ _ _ -> assignment",
  "builtins.dict": "fromkeys: it st -> dict(each($0), or($1, none))",
  set: `
    add: h -> none | add(self, $0)
    update: *it -> none | add(self, each($0))
    remove discard: h -> none | change(self)
    clear difference_update intersection_update: *it -> none | change(self)
    pop: -> each(self) | change(self)
    union symmetric_difference: *it -> set(each(self) | each($0))
    copy difference intersection: *it -> set(each(self))
    issubset issuperset isdisjoint: it -> bool
    __iter__: -> iterator(each(self))
  `,
  iterator: `
    next __next__: -> each(self)
    send throw: *x -> each(self)
  `,
  number: `
    bit_length: -> int
    real imag = float
    numerator denominator = int
  `,
  file: `
    read readline getvalue next: i -> each(self)
    readlines: i -> list(each(self))
    xreadlines __iter__: -> iterator(each(self))
    write: w -> none
    writelines: it -> none | tie(each($0), each(self))
    find rfind: w i i -> int
    seek truncate: i i -> none
    tell fileno: -> int
    close flush: -> none
    name mode = text
    len = int
  `,
  // Names that say enough, whatever they are called on.
  any: `
    tell fileno bit_length: -> int
    winfo_width winfo_height winfo_reqwidth winfo_reqheight winfo_screenwidth winfo_screenheight: -> int
    winfo_x winfo_y winfo_rootx winfo_rooty: -> int
    index count: n -> int
    start end: _ -> int
    find rfind: _ _ _ -> unknown
    has_key: h -> bool
    keys values items: -> lazy(view, unknown)
    iterkeys itervalues iteritems: -> iterator(unknown)
    read: i -> unseenString
    readline: i -> unseenLine
    readlines: i -> list(unseenLine)
    recv: i i -> data
    recvfrom: i i -> tuple(data, unknown)
    sendall: b -> none
    toxml: encoding=t -> given($0, data, text)
    hexdigest: -> text
    digest: -> binary
    tostring: -> binary
    seek: i i -> none
    total_seconds: -> float
    format title center translate partition: *x -> unknown
    st_size st_mode st_ino st_nlink year month day hour minute second microsecond days seconds microseconds = int
    st_mtime st_atime st_ctime = float
    tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst = int
    getint: *t -> int
    getfloat: *t -> float
    get_payload: i decode=_ -> given($1, data, unknown)
    __name__ __module__ = text
  `,
  "re.Pattern": `
    match search: r i i -> matched($0) | none
    finditer: r i i -> iterator(matched($0))
    findall: r i i -> list(like($0) | sequence(like($0)))
    split: r i -> list(like($0))
    sub: r r i -> like($1) | run($0, matched($1))
    subn: r r i -> tuple(like($1), int) | run($0, matched($1))
    pattern = unseenString
    groups flags = int
  `,
  "re.Match": `
    group expand: *_ -> group
    groups: _ -> sequence(group)
    groupdict: _ -> dict(text, group)
    start end: _ -> int
    span: _ -> tuple(int, int)
    pos endpos lastindex = int
  `,
  "hashlib.Hash": `
    update: b -> none
    digest: -> binary
    hexdigest: -> text
    copy: -> new(hashlib.Hash)
    digest_size block_size = int
  `,
  "zlib.Stream": `
    compress: b -> binary
    decompress: b i -> data
    flush: _ -> binary
    unused_data unconsumed_tail = binary
  `,
  "struct.Struct": `
    pack: *_ -> packed(self)
    unpack unpack_from: b i -> unpacked(self)
    size = int
  `,
  "array.array": `
    tostring tobytes: -> binary
    fromstring frombytes: b -> none
    tofile write: bf -> none
    fromfile read: bf i -> none
    append: n -> none
    extend fromlist: it -> none
    tolist: -> list(element)
    __getitem__ pop: _ -> element
    __iter__: -> iterator(element)
    itemsize = int
  `,
  "socket.socket": `
    recv: i i -> data
    recvfrom: i i -> tuple(data, unknown)
    send sendto: b *_ -> int
    sendall: b -> none
    accept: -> tuple(new(socket.socket), unknown)
    makefile: t i -> opened($0)
  `,
  "subprocess.Popen": `
    communicate: input=b -> tuple(data, data)
    stdin stdout stderr = stream(data)
    wait poll: -> int
    returncode pid = int
  `,
  "subprocess.TextPopen": `
    communicate: input=t -> tuple(text, text)
    stdin stdout stderr = stream(text)
    wait poll: -> int
    returncode pid = int
  `,
  "pyexpat.XMLParserType": `
    Parse: n truth -> int
    ParseFile: bf -> int
    ExternalEntityParserCreate: *t -> new(pyexpat.XMLParserType)
    CurrentLineNumber CurrentColumnNumber CurrentByteIndex ErrorLineNumber ErrorColumnNumber ErrorCode = int
  `,
  "HTMLParser.HTMLParser": "feed: t -> none",
  "codecs.CodecInfo": "streamreader streamwriter: bf t -> stream(unicode)",
  "codecs.StreamFactory": "__call__: bf t -> stream(unicode)",
  "xml.etree.ElementTree.ElementTree": "write: bf *t -> none",
  "ConfigParser.ConfigParser ConfigParser.SafeConfigParser ConfigParser.RawConfigParser": `
    get: t t *_ -> text
    sections options: t -> list(text)
    items: t *_ -> list(tuple(text, text))
    set: t t t -> none
    readfp write: tf *t -> none
  `,
  "httplib.HTTPConnection httplib.HTTPSConnection": `
    request: t t n *x -> none
    send: b -> none
    getresponse: -> new(httplib.HTTPResponse)
  `,
  "urllib2.Request": "add_data: b -> none",
  "urllib2.OpenerDirector": "open: n data=b -> stream(data)",
  "anydbm.Table": `
    __getitem__: n -> data
    get: n _ -> data | or($1, none)
    __setitem__: n n -> none
    keys: -> list(data)
  `,
  "xmlrpclib.Binary": "data = data",
  "ctypes.Characters": "value raw = data",
  "httplib.HTTPResponse": `
    read: i -> data
    status version = int
    reason = text
  `,
  "SocketServer.BaseRequestHandler SocketServer.StreamRequestHandler BaseHTTPServer.BaseHTTPRequestHandler SimpleHTTPServer.SimpleHTTPRequestHandler": `
    rfile wfile = stream(data)
    connection = new(socket.socket)
    path command = text
  `,
  "asyncore.dispatcher asyncore.dispatcher_with_send asynchat.async_chat": `
    recv: i -> data
    send push set_terminator: b -> int
  `,
  "telnetlib.Telnet": `
    write: b -> none
    read_until read_all read_some read_eager read_very_eager: b n -> data
  `,
  "tarfile.TarFile": `
    extractfile: n -> stream(data)
    addfile: n fileobj=bf -> none
    getnames: -> list(text)
  `,
  "wave.Wave": `
    readframes: i -> binary
    writeframes writeframesraw: b -> none
    getnframes getnchannels getsampwidth getframerate: -> int
  `,
  "uuid.UUID": `
    bytes bytes_le = binary
    hex urn = text
    int = int
  `,
  "zipfile.ZipFile": `
    read: t -> data
    open: t -> stream(data)
    namelist: -> list(text)
  `,
  "collections.Record": "new: *st -> record",
  "optparse.OptionParser optparse.OptionGroup": `
    add_option: *t -> option
    parse_args: *x -> tuple(new(optparse.Values), list(text))
  `,
  "argparse.ArgumentParser": `
    add_argument: *t -> option
    add_argument_group add_mutually_exclusive_group: *x -> self
    parse_args: *x -> new(optparse.Values)
  `,
  "pickle.Pickler": "dump: x -> none",
  "csv.writer": `
    writerow: it -> none | show(each($0))
    writerows: it -> none
  `,
  "datetime.datetime datetime.date datetime.time": `
    year month day hour minute second microsecond = int
    weekday isoweekday toordinal: -> int
    strftime isoformat ctime: t -> text
    replace astimezone: *_ -> new(datetime.datetime)
    now today utcnow fromtimestamp utcfromtimestamp strptime fromordinal combine: *_ -> new(datetime.datetime)
    date: -> new(datetime.date)
    timetuple utctimetuple isocalendar: -> sequence(int)
    utcoffset dst: -> new(datetime.timedelta)
  `,
  "datetime.timedelta": `
    days seconds microseconds = int
    total_seconds: -> float
  `,
  "decimal.Decimal": "quantize sqrt normalize to_integral ln log10 exp: *_ -> new(decimal.Decimal)",
  "fractions.Fraction": "numerator denominator = int",
  "os.stat_result": `
    st_size st_mode st_ino st_dev st_nlink st_uid st_gid st_blocks st_blksize = int
    st_mtime st_atime st_ctime = float
    __getitem__: _ -> int
    __iter__: -> iterator(int)
  `,
  "builtins.BaseException": "args = sequence(unknown)",
  "builtins.EnvironmentError": `
    errno = int
    strerror filename = text
  `,
  "unittest.TestCase": `
    assertEqual assertEquals assertNotEqual assertNotEquals failUnlessEqual failIfEqual: n like _ -> none
    assertTrue assertFalse assert_ failUnless failIf: truth _ -> none
    assertIn assertNotIn: n in _ -> none
    assertRaises failUnlessRaises: _ _ *_ -> forwarded
    assertAlmostEqual assertAlmostEquals assertIs assertIsNone assertIsNot assertIsNotNone assertIsInstance: *n -> none
  `,
};
