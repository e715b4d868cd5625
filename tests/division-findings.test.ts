// The ranks and causes of the divisions that stay open. Their messages are in fixtures/division.
import { describe, expect, it } from "vitest";
import { modernize } from "../src/index.js";

const findingsOf = (...lines: string[]) =>
  modernize(`print 1\n${lines.join("\n")}\n`, { path: "a.py" }).findings.filter(({ fixer }) => fixer === "division");

describe("an open division", () => {
  it("may fail where integers are known to reach both sides, and is otherwise to be checked", () => {
    const findings = findingsOf("def f(mixed, unseen=None):", "    mixed / 2", "    unseen / 2", "f(1), f(1.5)");
    expect(findings.map(({ rank }) => rank)).toEqual(["may-fail", "check"]);
  });

  it("shares its cause with those that hang on the same unknown value", () => {
    const findings = findingsOf("def f(a, b):", "    a / 2", "    3 / (a + 1)", "    b / 2");
    const [first, second, third] = findings.map(({ cause }) => cause);
    expect(second).toBe(first);
    expect(third).not.toBe(first);
  });

  it("shares its cause with those that the same integer reaches among floats", () => {
    const findings = findingsOf("def f(a):", "    a / 2", "    (2 * a) / 3", "f(1)", "f(1.5)");
    expect(findings.map(({ cause }) => cause)).toEqual(["division a.py:5 a literal", "division a.py:5 a literal"]);
  });
});
