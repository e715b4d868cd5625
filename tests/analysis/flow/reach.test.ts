// Raw data is decoded as Latin-1 and other bytes as UTF-8, so the codec shows how far raw data has been followed.
import { describe, expect, test } from "vitest";
import { lines, solvedFile, solvedProject, times } from "../../support/solved-project.js";

const RAW = "os.urandom(4)";
const NOT_RAW = "os.read(0, 4)";

/** Needs `data` as bytes, so that it is decoded only where it is printed. */
const SHOW = "zlib.crc32(data); print data";

/** Each function calls the one above it, so the data flows up the file. */
function chain(length: number, source: string): string {
  const links = times(length, (index) => `def f${index + 1}(data): f${index}(data[1:])`);
  return lines("import os, zlib", `def f0(data): ${SHOW}`, links, `f${length}(${source})`);
}

describe("raw data is followed", () => {
  test.each([1, 25, 500])("along %i functions that are written against the flow", (length) => {
    expect(solvedFile(chain(length, RAW)).conversions).toEqual(["decode data as latin-1"]);
    expect(solvedFile(chain(length, NOT_RAW)).conversions).toEqual(["decode data as utf-8"]);
  });

  test("along results that are written against the flow", () => {
    const links = times(25, (index) => `def f${index}(): return f${index + 1}()`);
    const source = lines("import os, zlib", `def show(): data = f0(); ${SHOW}`, links, `def f25(): return ${RAW}`);
    expect(solvedFile(source).conversions).toEqual(["decode data as latin-1"]);
  });

  test("through modules, in whichever order they come", () => {
    const modules = [
      ["m0.py", lines("import zlib", `def f(data): ${SHOW}`)],
      ...times(25, (index) => [`m${index + 1}.py`, lines(`import m${index}`, `def f(data): m${index}.f(data)`)]),
      ["main.py", lines("import os, m25", `m25.f(${RAW})`)],
    ];
    for (const ordered of [modules, modules.toReversed()])
      expect(solvedProject(Object.fromEntries(ordered))["m0.py"]!.conversions).toEqual(["decode data as latin-1"]);
  });

  test("into a file, and out again", () => {
    const source = (written: string) =>
      lines("import io, os, zlib", "f = io.BytesIO()", `f.write(${written})`, "data = f.getvalue()", SHOW);
    expect(solvedFile(source(RAW)).conversions).toEqual(["decode data as latin-1"]);
    expect(solvedFile(source(NOT_RAW)).conversions).toEqual(["decode data as utf-8"]);
  });
});

describe("raw data is not followed into a string", () => {
  const conversionsAfter = (meeting: string) =>
    solvedFile(lines("import os, re, zlib", `raw = ${RAW}`, `data = ${NOT_RAW}`, meeting, SHOW)).conversions;

  test.each(["raw == data", "data == raw", "raw in data", "data in raw", "data.find(raw)", "re.match(raw, data)"])(
    "that it only meets in `%s`",
    (meeting) => {
      expect(conversionsAfter(meeting)).toEqual(["decode data as utf-8"]);
    },
  );

  test("that it is joined to, but only into the result", () => {
    expect(conversionsAfter("joined = data + raw")).toEqual(["decode data as utf-8"]);
    expect(conversionsAfter("data = data + raw")).toEqual(["decode data as latin-1"]);
  });
});
