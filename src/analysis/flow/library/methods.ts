export const LOGGING_ROWS = `
  debug, info, warn, warning, error, exception, critical, fatal(msg: Printed, *args: Shown) -> None; log(msg)
  log(level: Operand, msg: Printed, *args: Shown) -> None; log(msg)
`;

/** What the stubs cannot say of the library's classes. `rows.ts` says how a row is read. */
export const METHOD_ROWS: Readonly<Record<string, string>> = {
  "re.Pattern": `
    match, search(string: Like[source_of(self)], pos: int, endpos: int) -> made_of(re.Match, string) | None
    finditer(string: Like[source_of(self)], pos: int, endpos: int) -> Iterator[made_of(re.Match, string)]
    findall(string: Like[source_of(self)], pos: int, endpos: int) -> list[Like[string] | tuple[Like[string], ...]]
    split(string: Like[source_of(self)], maxsplit: int) -> list[Like[string]]
    sub(repl: Like[source_of(self)], string: Like[source_of(self)], count: int) -> Like[string];
      require_same(call(repl, made_of(re.Match, string)), string)
    subn(repl: Like[source_of(self)], string: Like[source_of(self)], count: int) -> tuple[Like[string], int];
      require_same(call(repl, made_of(re.Match, string)), string)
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
    digest() -> raw_bytes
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
  "socket.socket": "makefile(mode: text, bufsize: int) -> opened(mode)",
  // Not every `put` can be traced to its queue, so anything else may come out too.
  "Queue.Queue Queue.LifoQueue": `
    put, put_nowait(item: Escapes, block, timeout) -> None; add(source_of(self), item)
    get, get_nowait(block, timeout) -> element(source_of(self)) | Any
  `,
  "tarfile.TarFile": "extractfile(member: Operand) -> IO[bytes]",
  "xml.etree.ElementTree.ElementTree": `
    getroot() -> xml.etree.ElementTree.Element
    write(file_or_filename: Operand, encoding: text) -> None;
      carry(file_or_filename, text if spells(encoding, "unicode") else bytes)
  `,
  "logging.Logger logging.LoggerAdapter": LOGGING_ROWS,
  "subprocess.CalledProcessError": "output: process_output()",
  // What is guessed to be an array, or else an image.
  sized: "size: int | tuple[int, ...]",
  "subprocess.Popen": `
    communicate(input: bytes) -> tuple[bytes, bytes]
    stdin, stdout, stderr: IO[bytes]
    returncode: int
  `,
  // A Popen with universal_newlines.
  "subprocess.TextPopen": `
    communicate(input: text) -> tuple[text, text]
    stdin, stdout, stderr: IO[text]
  `,
  "codecs.CodecInfo": "streamreader, streamwriter(stream: BinaryIO, errors: text) -> IO[unicode]",
  "codecs.StreamFactory": "__call__(stream: BinaryIO, errors: text) -> IO[unicode]",
  "ConfigParser.ConfigParser ConfigParser.SafeConfigParser ConfigParser.RawConfigParser configparser.ConfigParser configparser.RawConfigParser": `
    get(section: text, option: text, *rest) -> text
    items(section: text, *rest) -> list[tuple[text, text]]
  `,
  "urllib2.Request": "add_data(data: bytes) -> None",
  "urllib2.OpenerDirector": "open(fullurl: Operand, data: bytes) -> IO[bytes]",
  "anydbm.Table": `
    __getitem__(key: Operand) -> bytes
    get(key: Operand, default) -> bytes | (default or None)
    __setitem__(key: Operand, value: Operand) -> None
    keys() -> list[bytes]
  `,
  "ctypes.Characters": "value, raw: bytes",
  "SocketServer.BaseRequestHandler SocketServer.StreamRequestHandler BaseHTTPServer.BaseHTTPRequestHandler SimpleHTTPServer.SimpleHTTPRequestHandler socketserver.StreamRequestHandler http.server.BaseHTTPRequestHandler http.server.SimpleHTTPRequestHandler": `
    rfile, wfile: IO[bytes]
    connection: socket.socket
    path, command: text
  `,
  "wave.Wave": `
    readframes(nframes: int) -> raw_bytes
    writeframes, writeframesraw(data: bytes) -> None
    getnframes, getnchannels, getsampwidth, getframerate() -> int
  `,
  "uuid.UUID": `
    bytes, bytes_le: raw_bytes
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
  "csv.writer": `
    writerow(row: Iterable) -> None; require_text(element(row))
    writerows(rows: Iterable) -> None
  `,
  "os.stat_result": `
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
