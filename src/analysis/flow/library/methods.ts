/** The methods and attributes of the library's classes. `rows.ts` says how a row is read. */
export const METHOD_ROWS: Readonly<Record<string, string>> = {
  "re.Pattern": `
    match, search(string: Like[source_of(self)], pos: int, endpos: int) -> made_of(re.Match, string) | None
    finditer(string: Like[source_of(self)], pos: int, endpos: int) -> Iterator[made_of(re.Match, string)]
    findall(string: Like[source_of(self)], pos: int, endpos: int) -> list[Like[string] | tuple[Like[string], ...]]
    split(string: Like[source_of(self)], maxsplit: int) -> list[Like[string]]
    sub(repl: Like[source_of(self)], string: Like[source_of(self)], count: int) -> Like[string];
      call(repl, made_of(re.Match, string))
    subn(repl: Like[source_of(self)], string: Like[source_of(self)], count: int) -> tuple[Like[string], int];
      call(repl, made_of(re.Match, string))
    pattern: AnyStr
    groups, flags: int
  `,
  "re.Match": `
    group, expand(*groups) -> Like[source_of(self)] or AnyStr
    groups(default) -> tuple[Like[source_of(self)] or AnyStr, ...]
    groupdict(default) -> dict[text, Like[source_of(self)] or AnyStr]
    start, end(group) -> int
    span(group) -> tuple[int, int]
    pos, endpos, lastindex: int
  `,
  "hashlib.Hash": `
    update(data: bytes) -> None
    digest() -> raw_bytes
    hexdigest() -> text
    copy() -> hashlib.Hash
    digest_size, block_size: int
  `,
  "zlib.Stream": `
    compress(data: bytes) -> raw_bytes
    decompress(data: bytes, max_length: int) -> bytes
    flush(mode) -> raw_bytes
    unused_data, unconsumed_tail: raw_bytes
  `,
  "struct.Struct": `
    pack(*values) -> packed(source_of(self))
    unpack, unpack_from(buffer: bytes, offset: int) -> unpacked(source_of(self))
    size: int
  `,
  "array.array": `
    tostring, tobytes() -> raw_bytes
    fromstring, frombytes(data: bytes) -> None
    tofile, write(file: BinaryIO) -> None
    fromfile, read(file: BinaryIO, count: int) -> None
    append(item: Operand) -> None
    extend, fromlist(items: Iterable) -> None
    tolist() -> list[array_item(source_of(self))]
    __getitem__, pop(index) -> array_item(source_of(self))
    __iter__() -> Iterator[array_item(source_of(self))]
    itemsize: int
  `,
  "socket.socket": `
    recv(bufsize: int, flags: int) -> bytes
    recvfrom(bufsize: int, flags: int) -> tuple[bytes, Any]
    send, sendto(data: bytes, *rest) -> int
    sendall(data: bytes) -> None
    accept() -> tuple[socket.socket, Any]
    makefile(mode: text, bufsize: int) -> opened(mode)
  `,
  "subprocess.Popen": `
    communicate(input: bytes) -> tuple[bytes, bytes]
    stdin, stdout, stderr: IO[bytes]
    wait, poll() -> int
    returncode, pid: int
  `,
  // A Popen with universal_newlines.
  "subprocess.TextPopen": `
    communicate(input: text) -> tuple[text, text]
    stdin, stdout, stderr: IO[text]
    wait, poll() -> int
    returncode, pid: int
  `,
  "pyexpat.XMLParserType": `
    Parse(data: Operand, isfinal: bool) -> int
    ParseFile(file: BinaryIO) -> int
    ExternalEntityParserCreate(*args: text) -> pyexpat.XMLParserType
    CurrentLineNumber, CurrentColumnNumber, CurrentByteIndex, ErrorLineNumber, ErrorColumnNumber, ErrorCode: int
  `,
  "HTMLParser.HTMLParser html.parser.HTMLParser": "feed(data: text) -> None",
  "codecs.CodecInfo": "streamreader, streamwriter(stream: BinaryIO, errors: text) -> IO[unicode]",
  "codecs.StreamFactory": "__call__(stream: BinaryIO, errors: text) -> IO[unicode]",
  "xml.etree.ElementTree.ElementTree": "write(file_or_filename: BinaryIO, *options: text) -> None",
  "ConfigParser.ConfigParser ConfigParser.SafeConfigParser ConfigParser.RawConfigParser configparser.ConfigParser configparser.RawConfigParser": `
    get(section: text, option: text, *rest) -> text
    sections, options(section: text) -> list[text]
    items(section: text, *rest) -> list[tuple[text, text]]
    set(section: text, option: text, value: text) -> None
    readfp, write(fp: TextIO, *names: text) -> None
  `,
  "httplib.HTTPConnection httplib.HTTPSConnection http.client.HTTPConnection http.client.HTTPSConnection": `
    request(method: text, url: text, body: Operand, *headers: Escapes) -> None
    send(data: bytes) -> None
    getresponse() -> httplib.HTTPResponse
  `,
  "httplib.HTTPResponse": `
    read(amt: int) -> bytes
    status, version: int
    reason: text
  `,
  "urllib2.Request": "add_data(data: bytes) -> None",
  "urllib2.OpenerDirector": "open(fullurl: Operand, data: bytes) -> IO[bytes]",
  "anydbm.Table": `
    __getitem__(key: Operand) -> bytes
    get(key: Operand, default) -> bytes | (default or None)
    __setitem__(key: Operand, value: Operand) -> None
    keys() -> list[bytes]
  `,
  "xmlrpclib.Binary": "data: bytes",
  "ctypes.Characters": "value, raw: bytes",
  "SocketServer.BaseRequestHandler SocketServer.StreamRequestHandler BaseHTTPServer.BaseHTTPRequestHandler SimpleHTTPServer.SimpleHTTPRequestHandler socketserver.StreamRequestHandler http.server.BaseHTTPRequestHandler http.server.SimpleHTTPRequestHandler": `
    rfile, wfile: IO[bytes]
    connection: socket.socket
    path, command: text
  `,
  "asyncore.dispatcher asyncore.dispatcher_with_send asynchat.async_chat": `
    recv(buffer_size: int) -> bytes
    send, push, set_terminator(data: bytes) -> int
  `,
  "telnetlib.Telnet": `
    write(buffer: bytes) -> None
    read_until, read_all, read_some, read_eager, read_very_eager(match: bytes, timeout: Operand) -> bytes
  `,
  "tarfile.TarFile": `
    extractfile(member: Operand) -> IO[bytes]
    addfile(tarinfo: Operand, fileobj: BinaryIO) -> None
    getnames() -> list[text]
  `,
  "wave.Wave": `
    readframes(nframes: int) -> raw_bytes
    writeframes, writeframesraw(data: bytes) -> None
    getnframes, getnchannels, getsampwidth, getframerate() -> int
  `,
  "uuid.UUID": `
    bytes, bytes_le: raw_bytes
    hex, urn: text
    int: int
  `,
  "zipfile.ZipFile": `
    read(name: text) -> bytes
    open(name: text) -> IO[bytes]
    namelist() -> list[text]
  `,
  // What `namedtuple` gives.
  "collections.Record": "new(*fields: Stored) -> record(self)",
  "optparse.OptionParser optparse.OptionGroup": `
    add_option(*flags: text) -> Any; declare_option()
    parse_args(*args: Escapes) -> tuple[optparse.Values, list[text]]
  `,
  "argparse.ArgumentParser": `
    add_argument(*flags: text) -> Any; declare_option()
    add_argument_group, add_mutually_exclusive_group(*args: Escapes) -> self
    parse_args(*args: Escapes) -> optparse.Values
  `,
  "pickle.Pickler": "dump(obj: Escapes) -> None",
  "csv.writer": `
    writerow(row: Iterable) -> None; require_text(element(row))
    writerows(rows: Iterable) -> None
  `,
  "datetime.datetime datetime.date datetime.time": `
    year, month, day, hour, minute, second, microsecond: int
    weekday, isoweekday, toordinal() -> int
    strftime, isoformat, ctime(format: text) -> text
    replace, astimezone(*args) -> datetime.datetime
    now, today, utcnow, fromtimestamp, utcfromtimestamp, strptime, fromordinal, combine(*args) -> datetime.datetime
    date() -> datetime.date
    timetuple, utctimetuple, isocalendar() -> tuple[int, ...]
    utcoffset, dst() -> datetime.timedelta
  `,
  "datetime.timedelta": `
    days, seconds, microseconds: int
    total_seconds() -> float
  `,
  "decimal.Decimal": "quantize, sqrt, normalize, to_integral, ln, log10, exp(*args) -> decimal.Decimal",
  "timeit.Timer": `
    timeit(number: int) -> float
    repeat(repeat: int, number: int) -> list[float]
  `,
  "fractions.Fraction": "numerator, denominator: int",
  "os.stat_result": `
    st_size, st_mode, st_ino, st_dev, st_nlink, st_uid, st_gid, st_blocks, st_blksize: int
    st_mtime, st_atime, st_ctime: float
    __getitem__(index) -> int
    __iter__() -> Iterator[int]
  `,
  "unittest.TestCase": `
    assertEqual, assertEquals, assertNotEqual, assertNotEquals,
    failUnlessEqual, failIfEqual(first: Operand, second: Like[first], msg) -> None
    assertTrue, assertFalse, assert_, failUnless, failIf(expr: bool, msg) -> None
    assertIn, assertNotIn(member: Operand, container: Container, msg) -> None
    assertRaises, failUnlessRaises(excClass, callableObj, *args) -> Any; forward_arguments(callableObj)
    assertAlmostEqual, assertAlmostEquals, assertIs, assertIsNone, assertIsNot, assertIsNotNone,
    assertIsInstance(*values: Operand) -> None
  `,
};
