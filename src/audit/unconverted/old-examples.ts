import { DOCTEST_SUFFIXES, isKeptUp, isTestPath } from "../../analysis/language/doctest-files.js";
import { splitExamples } from "../../analysis/language/doctest-format.js";
import { doctestTextOf } from "../../analysis/language/doctest-strings.js";
import { defineCheck, type Fault } from "../check.js";
import { importsPackage } from "../questions/imported-packages.js";
import { type ExampleFault, type ExampleFaultKind, faultsOfExamples } from "./example-faults.js";

const MOST_PLACES = 3;
const RUNNERS = ["testmod", "DocTestSuite", "DocTestFinder", "run_docstring_examples"];
/** Only these mislead a reader who does not run the examples. */
const MISLEADING: readonly ExampleFaultKind[] = ["code", "repr"];

export const oldExamples = defineCheck({
  name: "old-examples",
  summary: "Doctest examples that are still Python 2",
  explanation:
    "It reads the `>>>` examples of docstrings, and of `.txt`, `.rst`, `.md` and `.doctest` files, for Python 2's syntax, " +
    "builtins and modules, and for output with `u'..'`, `1L`, `<type '..'>` or `set([..])`. Where examples are run, it " +
    "also finds an exception without its module, the count that `write` returns and, in a file that is still Python 2, " +
    "keys in its order. Docstrings count as run if the project calls doctest on modules, and a file if it is a " +
    "`.doctest` or is among the tests. Those get up to three places for each kind of fault, and other files one `check`.",
  overlaps: ["doctests"],
  visit: {
    Module(tree, ctx) {
      const isProvided = (name: string): boolean =>
        ctx.scopeInside(tree)!.bindings.has(name) ||
        ctx.flow.classesDefining(name).length > 0 ||
        ctx.layout.resolve(ctx.path, name, 0, false).path !== undefined;
      const faults = ctx.findAll(tree, "Constant").flatMap((node) => {
        const text = doctestTextOf(tree, node);
        const found = text ? faultsOfExamples(splitExamples(text.value), isProvided) : [];
        return found.map((fault) => ({ ...fault, offset: text!.offsetOf(fault.offset) }));
      });
      if (faults.length === 0) return;
      const isRun = RUNNERS.some((name) => ctx.flow.hasAttribute(name, "read")) || importsPackage(ctx, "doctest");
      // A module that runs its own examples is `__main__`, whose name is not shown.
      const forgivesNames = ["IGNORE_EXCEPTION_DETAIL", "testmod"].some((name) => ctx.flow.hasAttribute(name, "read"));
      // A conversion has respelled all but what the code itself spells out.
      const due = faults.filter(({ kind }) =>
        kind === "repr" ? !ctx.wasPython2 : kind !== "order" && (kind !== "exception" || !forgivesNames),
      );
      reportFaults(ctx.path, due, isRun, "", (offset, message, fault) =>
        ctx.report({ start: offset, end: offset }, message, fault),
      );
    },
  },
  texts: {
    suffixes: DOCTEST_SUFFIXES,
    read({ path, text, report }) {
      if (!text.includes(">>>") || !isKeptUp(path)) return;
      const faults = faultsOfExamples(splitExamples(text), () => false);
      // Alone, these two may be right: the runner's options are not known, nor who wrote the order.
      const isOld = faults.some(({ kind }) => MISLEADING.includes(kind));
      const due = faults.filter(({ kind }) => isOld || (kind !== "order" && kind !== "exception"));
      reportFaults(path, due, isTestPath(path), ", or name this file to unwart", report);
    },
  },
});

function reportFaults(
  path: string,
  faults: readonly ExampleFault[],
  isRun: boolean,
  otherWay: string,
  report: (offset: number, message: string, fault: Fault) => void,
): void {
  const groups = new Map<string, ExampleFault[]>();
  for (const fault of faults) {
    const key = isRun ? fault.kind : "";
    if ((isRun || MISLEADING.includes(fault.kind)) && !groups.get(key)?.push(fault)) groups.set(key, [fault]);
  }
  for (const [key, group] of groups) {
    const isPlain = MISLEADING.includes(group[0]!.kind);
    const shown = group.slice(0, isRun && isPlain ? MOST_PLACES : 1);
    const more = group.length - shown.length;
    const advice = isPlain ? `. Convert the examples${otherWay}` : "";
    const rank = isRun && key !== "order" && key !== "exception" ? "may-fail" : "check";
    for (const { offset, message } of shown) {
      const rest = more > 0 && offset === shown[0]!.offset ? ` (${more} more in this file)` : "";
      report(offset, `${message}${advice}${rest}`, { rank, cause: `examples ${path} ${key}` });
    }
  }
}
