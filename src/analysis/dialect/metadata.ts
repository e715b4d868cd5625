// What a project says of the Pythons that it runs on.
import type { Module, Node } from "../../cst/nodes.js";
import { parentOf } from "../../cst/walk.js";

export interface Claim {
  /** The file that makes it. It holds for all that lies in that file's folder. */
  readonly path: string;
  /** `translated`: the source is Python 2, and 2to3 runs when it is installed. */
  readonly says: "3" | "translated";
  /** What says so, to put in a sentence: "a classifier". */
  readonly by: string;
}

/** Beside `setup.py`, which is read as Python. */
export const METADATA_FILES: ReadonlySet<string> = new Set([
  "setup.cfg",
  "pyproject.toml",
  "tox.ini",
  ".travis.yml",
  "PKG-INFO",
]);

const CLASSIFIER = /Programming Language :: Python :: 3/;
const TRANSLATORS = new Set(["use_2to3", "build_py_2to3", "run_2to3"]);
const REQUIREMENT = /^\s*(?:python_requires|requires-python)\s*[=:]\s*(.+)/im;
/** A setting of tox or Travis, with the lines that continue it. */
const TESTED_VERSIONS = /^\s*(?:env_?list\s*=|python\s*:).*(?:\r?\n[ \t-].*)*/gm;
const TESTED_ON_3 = /\bpy(?:py)?(?:\{(?:[^}]*,\s*)?)?3|(?<![\w.])3\.\d/;

export function claimOfSetup(path: string, tree: Module): Claim | undefined {
  let claim: Claim | undefined;
  for (const node of tree.index.nodes) {
    const word =
      node.kind === "keyword"
        ? node.arg
        : node.kind === "alias"
          ? node.name
          : node.kind === "Constant"
            ? node.value
            : null;
    if (typeof word !== "string") continue;
    const given = valueGivenTo(tree, node);
    const setting = given?.kind === "Constant" ? given : undefined;
    if (TRANSLATORS.has(word) && (!setting || setting.value)) return { path, says: "translated", by: word };
    if (CLASSIFIER.test(word)) claim ??= { path, says: "3", by: "a classifier" };
    if (word === "python_requires" && setting && admits3(String(setting.value)))
      claim ??= { path, says: "3", by: "`python_requires`" };
  }
  return claim;
}

/** The value in `name=value`, `{"name": value}` or `options["name"] = value`. */
function valueGivenTo(tree: Module, name: Node): Node | undefined {
  if (name.kind === "keyword") return name.value;
  const holder = parentOf(tree, name)!;
  if (holder.kind === "Dict") return holder.values[holder.keys.findIndex((key) => key === name)];
  const statement = holder.kind === "Subscript" && holder.ctx === "Store" ? parentOf(tree, holder) : undefined;
  return statement?.kind === "Assign" ? statement.value : undefined;
}

/** For one of the `METADATA_FILES`. */
export function claimOf(path: string, text: string): Claim | undefined {
  const settings = text.replace(/(^|\s)#.*|^;.*/gm, "");
  if (/^\s*use_2to3\s*=\s*(true|1)/im.test(settings)) return { path, says: "translated", by: "use_2to3" };
  if (CLASSIFIER.test(settings)) return { path, says: "3", by: "a classifier" };
  const requirement = REQUIREMENT.exec(settings)?.[1];
  if (requirement && admits3(requirement)) return { path, says: "3", by: "the Python that it requires" };
  const isTested = settings.match(TESTED_VERSIONS)?.some((versions) => TESTED_ON_3.test(versions));
  return isTested ? { path, says: "3", by: "the Pythons that it is tested on" } : undefined;
}

function admits3(specifiers: string): boolean {
  return !/(?:<\s*3(?:\.0)*(?![.\d])|(?:<=?|==|~=)\s*2)/.test(specifiers);
}
