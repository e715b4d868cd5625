// A `//` that the division fixer infers, and that the audit then shows to fail.
import { expect, it } from "vitest";
import { modernize } from "../src/index.js";

const share = (method: string) => `class Weight(object):
    def ${method}(self, parts):
        return self

def half(amount):
    return amount / 2

print half(8), half(Weight())
`;

it("takes back a // that a class does not support, and leaves a finding", () => {
  const { output, fixes, findings } = modernize(share("__truediv__"));
  expect(output).toContain("return amount / 2");
  expect(fixes.map(({ fixer }) => fixer)).not.toContain("division");
  expect(findings).toMatchObject([{ line: 6, message: expect.stringContaining("Weight has no `__floordiv__`") }]);
});

it("keeps a // that the class supports", () => {
  const { output, findings } = modernize(share("__floordiv__"));
  expect(output).toContain("return amount // 2");
  expect(findings).toEqual([]);
});
