import fc from "fast-check";
import { expect, it } from "vitest";
import { isSameCode } from "../../src/cst/same-code.js";
import { defineFixer, modernize, parse, py } from "../../src/index.js";

const SLOTS = `$0 + z|z - $0|$0 * z|z / $0|$0 ** z|z ** $0|-$0|not $0|$0 < z|z in $0|$0 and z|z or $0|z << $0|$0 & z
  |$0 if y else z|y if $0 else z|y if z else $0|lambda: $0|lambda a=$0: z|$0.name|$0[z]|z[$0]|z[$0:y]|$0(z)|f($0)|f($0, z)
  |f(k=$0)|f(*$0)|f(**$0)|[$0]|[*$0]|($0, z)|{$0}|{$0: z}|{z: $0}|{**$0}|[$0 for a in z]|[a for a in $0]|[a for a in z if $0]
  |(yield $0)|(a := $0)`
  .split("|")
  .map((slot) => slot.trim());
const STATEMENTS = [
  "x = $0",
  "x += $0",
  "return $0",
  "assert $0, z",
  "raise $0 from z",
  "for a in $0: pass",
  "while $0: pass",
  "with $0 as a: pass",
  "del z[$0]",
  "async def f(): await $0",
];
const ATOMS = ["a", "1", "1.5", "'s'", "()", "a, b", "yield", "a for a in b", "b | c", "b ^ c"];

const filled = (slot: string, code: string) => slot.replace("$0", () => `(${code})`);
const expressions = fc
  .tuple(fc.constantFrom(...ATOMS), fc.array(fc.constantFrom(...SLOTS), { maxLength: 2 }))
  .map(([atom, slots]) => slots.reduce((code, slot) => filled(slot, code), atom));

function isSame(first: string, second: string) {
  try {
    return isSameCode(parse(first, { dialect: 3 }), parse(second, { dialect: 3 }));
  } catch {
    return false;
  }
}

it("gives any expression in any slot the parentheses that it needs, and no others", () => {
  const property = fc.property(fc.constantFrom(...SLOTS, ...STATEMENTS), expressions, (slot, code) => {
    let inner = "";
    const fixer = defineFixer({
      name: "slot",
      summary: "",
      visit: {
        Assign(node, ctx) {
          inner = ctx.text(node.value);
          ctx.replace(node, py.code(slot, node.value));
        },
      },
    });
    const { output } = modernize(`hole = (${code})\n`, { fixers: [fixer], select: ["slot"], from: 3 });
    expect(isSame(output, filled(slot, code)), output).toBe(true);
    const bare = `${slot.replace("$0", () => inner)}\n`;
    // A tuple keeps the parentheses that its author gave it.
    if (parse(`hole = (${code})`).index.nodes[3]!.kind !== "Tuple" && isSame(bare, output)) expect(output).toBe(bare);
  });
  fc.assert(property, { seed: 3, numRuns: 4000 });
});
