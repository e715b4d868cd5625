// ESLint's check for cycles passes in silence if it cannot resolve imports, so this shows that it still can.
import { join } from "node:path";
import type { ESLint } from "eslint";
import { expect, it } from "vitest";
import { project, root } from "./support/command.js";

it("has ESLint report each file on a cycle of imports, and no other", () => {
  const cycles = {
    "src/values/a.ts": 'import { b } from "./b.js";\nexport const a = [b];\n',
    "src/values/b.ts": 'import { a } from "./a.js";\nexport const b = [a];\n',
    "src/types/a.ts": 'import type { B } from "./b.js";\nexport type A = B[];\n',
    "src/types/b.ts": 'import { type C } from "./c.js";\nexport type B = C[];\n',
    "src/types/c.ts": 'export type { A as C } from "./a.js";\n',
    "src/lazy/a.ts": 'export const a = import("./b.js");\n',
    "src/lazy/b.ts": 'export * from "./a.js";\n',
  };
  const { folder, at, run } = project({
    ...cycles,
    "package.json": '{"type": "module"}',
    "src/top.ts": 'export * from "./middle.js";\nexport type { Bottom } from "./bottom.js";\n',
    "src/middle.ts": 'import type { Bottom } from "./bottom.js";\nexport type Middle = Bottom[];\n',
    "src/bottom.ts": "export type Bottom = string;\n",
  });
  const eslint = join(root, "node_modules/eslint/bin/eslint.js");
  const { stdout } = run(process.execPath, [eslint, "-c", join(root, "eslint.config.js"), "-f", "json", folder]);
  const results: ESLint.LintResult[] = JSON.parse(stdout);
  const reports = results.flatMap(({ filePath, messages }) => messages.map(({ ruleId }) => [filePath, ruleId]));
  expect(reports.sort()).toEqual(
    Object.keys(cycles)
      .map((path) => [at(path), "import-x/no-cycle"])
      .sort(),
  );
});
