// Python 2's `str` as raw data, as ASCII and as UTF-8, and the ways between it, `unicode` and numbers.
const raw = String.raw;

export function bytesProgram({ below, pick, form, repeat }) {
  const word = (depth) =>
    form(
      depth,
      2,
      () => pick('"abc"', '"GET /"', '"a,b"', '"Key=1"'),
      () => "name",
      (next) => `hashlib.${pick("md5", "sha1")}(${data(next)}).hexdigest()[:6]`,
      (next) => `${pick("binascii.hexlify", "base64.b64encode")}(${data(next)})`,
      (next) => `${data(next)}.encode("hex")`,
      (next) => `(${word(next)} + ${word(next)})`,
      (next) => `("%s:%02x" % (${word(next)}, ${byte(next)}))`,
      (next) => `"{0}-{1}".format(${word(next)}, ${number(next)})`,
      (next) => `${word(next)}.${pick("upper()", "strip()", 'replace("a", "o")', 'split(",")[0]')}`,
      (next) => `str(${pick(number, word)(next)})`,
      (next) => `${text(next)}.encode("ascii", "replace")`,
    );
  /** Never empty, so that it can be indexed. */
  const data = (depth) =>
    form(
      depth,
      3,
      () => pick(raw`"\x00\x01"`, raw`"\xff\xfe"`, raw`"\x89PNG"`, '"ab"'),
      () => "data",
      () => "name",
      (next) => `struct.pack("${pick(">H", "<I", "B")}", ${byte(next)})`,
      (next) => `struct.pack("3sB", ${word(next)}, ${byte(next)})`,
      (next) => `hashlib.md5(${data(next)}).digest()`,
      (next) => `chr(${byte(next)})`,
      (next) => `(${data(next)} + ${pick(data, word)(next)})`,
      (next) => `${data(next)}[${pick(":2", "-1:", "::-1", "0", "-1")}]`,
      (next) => `"".join(${pick("chr(ord(c) ^ 90)", "c", "c * 2")} for c in ${data(next)})`,
      (next) => `("%s|%d" % (${data(next)}, ${number(next)}))`,
      (next) => `${text(next)}.encode("${pick("utf-8", "utf-16-le")}")`,
      (next) => `zlib.decompress(zlib.compress(${data(next)}))`,
      (next) => `${data(next)}.ljust(4, ${raw`"\0"`})`,
      (next) => `str(bytearray(${data(next)}))`,
      (next) => `frame(${data(next)})`,
      () => pick('"00ff".decode("hex")', 'base64.b64decode("gAE=")'),
    );
  const text = (depth) =>
    form(
      depth,
      2,
      () => pick('u"abc"', raw`u"caf\xe9"`, raw`u"\u20ac5"`),
      () => "title",
      () => raw`"na\xc3\xafve".decode("utf-8")`,
      (next) => `${data(next)}.decode("latin-1")`,
      (next) => pick(`${word(next)}.decode("ascii")`, `unicode(${word(next)})`),
      (next) => `unicode(${text(next)}.encode("utf-8"), "utf-8")`,
      (next) => `(${text(next)} + ${pick(text, word)(next)})`,
      (next) => `(u"<%s>" % ${pick(text, word)(next)})`,
      (next) => `unichr(${byte(next)})`,
    );
  const byte = (depth) =>
    form(
      depth,
      1,
      () => pick("0", "10", "65", "128", "255"),
      (next) => `ord(${data(next)}[${pick("0", "-1")}])`,
      (next) => `(${number(next)} & 255)`,
    );
  const number = (depth) =>
    form(
      depth,
      2,
      () => String(below(300)),
      () => "count",
      (next) => `len(${pick(data, word, text)(next)})`,
      (next) => `struct.unpack(">H", (${data(next)} * 2)[:2])[0]`,
      (next) => `(zlib.crc32(${data(next)}) & 0xffff)`,
      (next) => `${data(next)}.${pick("find", "count")}(${pick('"a"', raw`"\x00"`)})`,
      (next) => `checksum(${data(next)})`,
      (next) => `int(${data(next)}[:2].encode("hex"), 16)`,
      (next) => `{"abc": 1, ${raw`"\x00\x01"`}: 2}.get(${data(next)}, 0)`,
    );
  const test = () =>
    pick(
      () => `${data(1)} ${pick("==", "!=", "<")} ${pick(data, word)(2)}`,
      () => `${data(1)}[0] ${pick("==", ">=")} ${pick('"a"', raw`"\x00"`, raw`"\x89"`)}`,
      () => `${data(2)}[-1] in ${pick('"abc"', raw`("\x01", "G")`)}`,
      () => `${data(1)}.${pick("startswith", "endswith")}(${pick(data, word)(3)})`,
      () => `${word(1)} == ${text(2)}`,
      () => `isinstance(${pick(data, word, text)(2)}, ${pick("str", "unicode", "basestring")})`,
      () => `bool(re.match("[a-z]+", ${pick(data, word)(1)}))`,
    )();
  const statement = () =>
    pick(
      () => `print ${pick(word, number, text)(0)}`,
      () => `print ${test()}`,
      () => `print map(ord, ${data(1)})`,
      () => `data ${pick("=", "+=")} ${data(0)}`,
      () => `name = "n" + ${word(1)}`,
      () => `title = u"t" + ${text(1)}`,
      () => `count = ${number(0)}`,
      () => `if ${test()}:\n    count += 1`,
      () => `for c in ${data(2)}:\n    count += ${pick("ord(c)", 'c == "a"', "c.isalpha()")}`,
    )();

  return {
    definitions: [
      "import base64, binascii, hashlib, re, struct, zlib",
      'def frame(body):\n    return struct.pack(">H", len(body)) + body',
      "def checksum(block):\n    return sum(ord(c) for c in block) % 256",
    ],
    variables: {
      data: pick(raw`"\x00\x80ab"`, 'struct.pack(">I", 1000)', '"plain"'),
      name: pick('"abc"', '"user"'),
      title: pick('u"menu"', raw`u"\xe9t\xe9"`),
      count: String(below(9)),
    },
    statements: [...repeat(2, 5, statement), 'print data.encode("hex"), name, title, count'],
  };
}
