// Files in both modes, temporary files and files in memory. The runner gives each program an empty working folder.
const raw = String.raw;

export function filesProgram({ below, pick, repeat }) {
  const line = () =>
    pick(raw`"one\n"`, raw`"a,b\n"`, raw`"dos\r\n"`, raw`"%d\n" % count`, raw`"caf\xc3\xa9\n"`, "last");
  const record = () =>
    pick('struct.pack(">H", count)', raw`"\x00\xff"`, `chr(${below(256)})`, raw`u"\xe9".encode("utf-8")`, "last");
  const content = () => pick(line, line, record)();
  const path = () => pick('"notes"', '"notes"', '"table"');

  const write = () =>
    pick(
      () => `f.write(${content()})`,
      () => `f.write(${content()} + ${content()})`,
      () => `f.writelines([${content()}, ${content()}])`,
      () => `print >>f, ${pick("count", '"total", count', "last")}`,
      () => `emit(f, ${content()})`,
      () => `csv.writer(f).writerow(["x", count])`,
      () => `json.dump([count, "x"], f)`,
    )();
  const read = () =>
    pick(
      () => `last = f.${pick("read()", "read(3)", "readline()", raw`readline().rstrip("\n")`)}`,
      () => `count = len(f.${pick("read()", "readlines()", raw`read().split("\n")`)})`,
      () => `for row in f:\n    count += ${pick("len(row)", 'row.startswith("one")', raw`row[-1] == "\n"`)}`,
      () => `print map(ord, f.read(${1 + below(4)}))`,
      () => `print f.read(3) == ${pick('"one"', raw`"\x00\xff\x00"`)}`,
      () => `print hashlib.md5(f.read()).hexdigest()`,
      () => `print len(f.read().decode(${pick('"latin-1"', '"utf-8", "replace"')}))`,
      () => `print struct.unpack("B", f.read(1) or ${raw`"\0"`})[0]`,
      () => `f.seek(${pick("1", "0, 2", "-1, 2")})\ncount = f.tell()`,
      () => `print count_words(f)`,
    )();
  const writes = () => repeat(1, 2, write).join("\n");
  const opened = (opening, body) =>
    pick(`f = ${opening}\n${body}\nf.close()`, `with ${opening} as f:\n${body.replace(/^/gm, "    ")}`);
  const inMemory = () => pick("StringIO.StringIO", "cStringIO.StringIO", "io.BytesIO");

  const statement = () =>
    pick(
      () => opened(`${pick("open", "open", "file")}(${path()}, "${pick("w", "wb", "a", "ab")}")`, writes()),
      () => opened(`open(${path()}${pick("", ', "r"', ', "rb"', ', "rU"')})`, read()),
      () => opened(`open(${path()}${pick("", ', "rb"')})`, pick(read(), read(), "count = len(list(f.xreadlines()))")),
      () => opened(`tempfile.TemporaryFile(${pick("", '"w+"', '"w+b"')})`, `${writes()}\nf.seek(0)\n${read()}`),
      () => `f = ${inMemory()}()\n${writes()}\nlast = f.getvalue()`,
      () => `f = ${inMemory()}(${content()})\n${read()}`,
      () => opened(`${pick("codecs", "io")}.open(${path()}, "w", encoding="utf-8")`, raw`f.write(u"\u20ac\n")`),
      () =>
        opened(`open("saved", "${pick("w", "wb")}")`, "pickle.dump(count, f)") +
        '\ncount = pickle.load(open("saved"))\nos.remove("saved")',
      () => `print os.path.getsize(${path()})`,
    )();

  return {
    definitions: [
      "import codecs, cStringIO, csv, hashlib, io, json, os, pickle, StringIO, struct, tempfile",
      "def emit(out, item):\n    out.write(item)",
      "def count_words(source):\n    return len(source.read().split())",
      raw`with open("notes", "w") as notes:` + "\n" + raw`    notes.write("one\ntwo words\n")`,
      raw`with open("table", "wb") as table:` + "\n" + raw`    table.write(struct.pack(">HH", 1, 200))`,
    ],
    variables: { last: '"start"', count: String(below(200)) },
    statements: [...repeat(1, 4, statement), "print len(last), count"],
  };
}
