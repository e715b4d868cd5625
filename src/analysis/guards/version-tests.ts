import type * as ast from "../../cst/nodes.js";
import { isDocstring } from "../../cst/blocks.js";
import { isWithin, parentOf } from "../../cst/walk.js";
import type { Dialect } from "../../cst/tree-index.js";
import { futureFeatures } from "../language/futures.js";
import type { BoundFile, ModuleNames } from "../modules/module-names.js";
import type { Binding, Scopes } from "../scopes/scope.js";
import { dialectOfMember } from "./members.js";
import { Probes } from "./probes.js";
import { combine, compare, itemOf, itemsOf, kindOf, numberOf, sequenceLike, truthOf, type Value } from "./values.js";

type Version = readonly [major: number, minor: number, micro: number];

/** The releases on which a test is tried, newest first. Code for 3.5 and older is as dead as code for 2. */
const RELEASES: Readonly<Record<Dialect, readonly Version[]>> = {
  2: [7, 6, 5, 4, 3, 2, 1, 0].map((minor) => [2, minor, minor === 7 ? 18 : 0]),
  3: [14, 13, 12, 11, 10, 9, 8, 7, 6].map((minor) => [3, minor, 0]),
};

/** The library's names, and calls without arguments, that tell the version. */
const VERSION_VALUES = new Map<string, (version: Version) => Value>([
  ["sys.version_info", (version) => [...version, "final", 0]],
  ["sys.version", (version) => `${version.join(".")} (default)`],
  ["sys.hexversion", ([major, minor, micro]) => (major << 24) | (minor << 16) | (micro << 8) | 0xf0],
  ["platform.python_version()", (version) => version.join(".")],
  ["platform.python_version_tuple()", (version) => version.map(String)],
  ["builtins.str", () => ({ kind: "type", name: "str" })],
  ["builtins.bytes", ([major]) => ({ kind: "type", name: major === 2 ? "str" : "bytes" })],
]);

const VERSION_FIELDS = ["major", "minor", "micro"];
/** What libraries call their flags: `six.PY2`, `requests.compat.is_py3`, `twisted.python.compat._PY3`. */
const LIBRARY_FLAG = /\._*(?:is_?)?py(?:thon)?_?([23])[kx]?_*$/i;
/** How many names and operators deep a test is followed. */
const DEPTH_LIMIT = 12;
/** A variable that is given more values than this is no flag. */
const MAX_FLAG_DEFINITIONS = 4;

/** Works out what tests of the Python version give, by trying them on each release. */
export class VersionTests {
  private readonly tree: ast.Module;
  private readonly names: ModuleNames;
  private readonly scopes: Scopes;
  /** The variables that are being worked out: one that depends on itself is unknown. */
  private readonly open = new Set<Binding>();

  constructor(private readonly file: BoundFile) {
    this.tree = file.tree;
    this.names = file.names;
    this.scopes = file.scopes;
  }

  /** The test's truth on the last release of each dialect. Undefined where more than the version decides. */
  truthOn(dialect: Dialect, test: ast.Expression): boolean | undefined {
    return this.truth(test, RELEASES[dialect][0]!, 0);
  }

  /** The same on one release. */
  truthOnRelease(major: number, minor: number, test: ast.Expression): boolean | undefined {
    return this.truth(test, [major, minor, 0], 0);
  }

  /** False for nearly every test, and quickly. */
  mayTell(test: ast.Expression): boolean {
    return this.truthOn(2, test) !== undefined || this.truthOn(3, test) !== undefined;
  }

  /** The one dialect in which the test can have this outcome, if there is just one. */
  dialectWhere(test: ast.Expression, outcome: boolean): Dialect | undefined {
    const [in2, in3] = [RELEASES[2], RELEASES[3]].map((releases) =>
      releases.some((release) => this.truth(test, release, 0) !== !outcome),
    );
    return in2 === in3 ? undefined : in2 ? 2 : 3;
  }

  private truth(node: ast.Expression, version: Version, depth: number): boolean | undefined {
    const value = this.value(node, version, depth);
    return value === undefined ? undefined : truthOf(value);
  }

  private value(node: ast.Expression, version: Version, outerDepth: number): Value | undefined {
    const depth = outerDepth + 1;
    if (depth > DEPTH_LIMIT) return undefined;
    switch (node.kind) {
      case "Name":
        return this.valueOfName(node, version, depth);
      case "Attribute": {
        const field = VERSION_FIELDS.indexOf(node.attr);
        if (field >= 0) return itemOf(this.value(node.value, version, depth), field);
        return this.importedValue(node, version, depth);
      }
      case "Constant":
        if (node.type === "bytes" && version[0] === 3) return { kind: "bytes", items: String(node.value) };
        return typeof node.value === "bigint" ? undefined : (node.value ?? undefined);
      case "Tuple":
      case "List": {
        if (node.elts.length > 5) return undefined;
        const items = node.elts.map((item) => this.value(item, version, depth));
        if (!items.every((item) => item !== undefined)) return undefined;
        return node.kind === "List" ? { kind: "list", items } : items;
      }
      case "Subscript":
        return this.valueOfSubscript(node, version, depth);
      case "Call":
        return this.valueOfCall(node, version, depth);
      case "UnaryOp": {
        const truth = node.op === "not" ? this.truth(node.operand, version, depth) : undefined;
        return truth === undefined ? undefined : !truth;
      }
      case "BoolOp":
        return combine(
          node.values.map((operand) => this.truth(operand, version, depth)),
          node.op === "or",
        );
      case "IfExp": {
        const truth = this.truth(node.test, version, depth);
        return truth === undefined ? undefined : this.value(truth ? node.body : node.orelse, version, depth);
      }
      case "Compare": {
        const first = this.value(node.left, version, depth);
        if (first === undefined) return undefined;
        const values = [first, ...node.comparators.map((operand) => this.value(operand, version, depth))];
        return combine(
          node.ops.map((operator, index) => compare(values[index], operator, values[index + 1])),
          false,
        );
      }
      default:
        return undefined;
    }
  }

  private valueOfName(node: ast.Name, version: Version, depth: number): Value | undefined {
    const binding = this.scopes.bindingOf(node);
    const isImported = !binding || binding.definitions.every(({ kind }) => kind === "import");
    return isImported ? this.importedValue(node, version, depth) : this.valueOfVariable(binding, version, depth);
  }

  /** The value of its last assignment that this release runs. */
  private valueOfVariable(binding: Binding, version: Version, depth: number): Value | undefined {
    const { definitions } = binding;
    const most = binding.scope.kind === "module" ? MAX_FLAG_DEFINITIONS : 1;
    const isPlain = definitions.length <= most && definitions.every(({ kind }) => kind === "assignment");
    if (!isPlain || this.open.has(binding)) return undefined;
    this.open.add(binding);
    let value: Value | undefined;
    for (const { node } of definitions) {
      const runs = definitions.length === 1 || this.runs(node, binding, version, depth);
      if (runs !== false) value = runs ? this.assignedValue(node, version, depth) : undefined;
    }
    this.open.delete(binding);
    return value;
  }

  /** Whether the release surely runs the node, or surely does not, whenever it runs the variable's scope. */
  private runs(node: ast.Node, { scope }: Binding, version: Version, depth: number): boolean | undefined {
    const truths: (boolean | undefined)[] = [];
    let [inner, outer] = [node, parentOf(this.tree, node)!];
    for (; outer !== scope.node; [inner, outer] = [outer, parentOf(this.tree, outer)!]) {
      if (outer.kind === "If") {
        const truth = this.truth(outer.test, version, depth);
        truths.push(truth === undefined ? undefined : truth === inner.serial <= outer.body.at(-1)!.serial);
      } else if (outer.kind === "Try") {
        const probe = new Probes(this.file).probeOf(outer);
        truths.push(probe && (probe.dialect === version[0]) !== isWithin(this.tree, inner, probe.fallback));
      } else if ("body" in outer && outer.kind !== "ExceptHandler") return undefined;
    }
    return combine(truths, false);
  }

  private assignedValue(target: ast.Node, version: Version, depth: number): Value | undefined {
    const holder = parentOf(this.tree, target)!;
    if (holder.kind === "Assign") return this.value(holder.value, version, depth);
    const statement = parentOf(this.tree, holder);
    if (holder.kind !== "Tuple" || statement?.kind !== "Assign") return undefined;
    return itemOf(this.value(statement.value, version, depth), holder.elts.indexOf(target as ast.Name));
  }

  /** A name of the library, or a flag of another module of the project. */
  private importedValue(node: ast.Expression, version: Version, depth: number): Value | undefined {
    for (const name of this.names.qualifiedNames(node)) {
      const known = VERSION_VALUES.get(name)?.(version);
      if (known !== undefined) return known;
      const global = this.names.globalNamed(name);
      const flag = global ? undefined : LIBRARY_FLAG.exec(name);
      if (flag) return Number(flag[1]) === version[0];
      if (global) return new VersionTests(global.file).valueOfVariable(global.binding, version, depth);
    }
    return undefined;
  }

  /** `is_python3()`, where that only returns a test. */
  private valueOfFunction(func: ast.Expression, version: Version, depth: number): Value | undefined {
    const name = this.names.qualifiedName(func);
    if (name === undefined) return undefined;
    const known = VERSION_VALUES.get(`${name}()`)?.(version);
    const own = this.scopes.bindingOf(func);
    const isOwn = own?.definitions[0]?.kind === "function";
    const global =
      known !== undefined ? undefined : isOwn ? { file: this.file, binding: own } : this.names.globalNamed(name);
    const [only, other] = global?.binding.definitions ?? [];
    if (only?.node.kind !== "FunctionDef" || other) return known;
    const [statement, more] = only.node.body.filter((each) => !isDocstring(each));
    if (statement?.kind !== "Return" || !statement.value || more) return undefined;
    return new VersionTests(global!.file).value(statement.value, version, depth);
  }

  private valueOfSubscript({ value, slice }: ast.Subscript, version: Version, depth: number): Value | undefined {
    const whole = this.value(value, version, depth);
    const items = itemsOf(whole);
    if (items === undefined) return undefined;
    if (slice.kind !== "Slice") return itemOf(whole, this.value(slice, version, depth));
    const lower = slice.lower ? this.value(slice.lower, version, depth) : 0;
    const upper = slice.upper ? this.value(slice.upper, version, depth) : items.length;
    return typeof lower === "number" && typeof upper === "number" && !slice.step
      ? sequenceLike(whole!, items.slice(lower, upper))
      : undefined;
  }

  private valueOfCall({ func, args }: ast.Call, version: Version, depth: number): Value | undefined {
    const [first, second] = args;
    if (!first) return this.valueOfFunction(func, version, depth);
    if (func.kind === "Attribute") {
      if (func.attr !== "startswith" && func.attr !== "split") return undefined;
      const [owner, argument] = [this.value(func.value, version, depth), this.value(first, version, depth)];
      const [text, part] = [itemsOf(owner), itemsOf(argument)];
      if (typeof text !== "string" || typeof part !== "string" || kindOf(owner!) !== kindOf(argument!))
        return undefined;
      if (func.attr === "startswith") return second ? undefined : text.startsWith(part);
      const most = second ? this.value(second, version, depth) : Infinity;
      if (typeof most !== "number" || part === "") return undefined;
      const pieces = text.split(part);
      if (pieces.length > most) pieces.push(pieces.splice(most).join(part));
      return { kind: "list", items: pieces.map((piece) => sequenceLike(owner!, piece)) };
    }
    switch (this.names.qualifiedName(func)) {
      case "builtins.int":
        return second ? undefined : numberOf(this.value(first, version, depth), "int");
      case "builtins.float":
        return numberOf(this.value(first, version, depth), "float");
      case "builtins.tuple": {
        const items = itemsOf(this.value(first, version, depth));
        return typeof items === "object" ? items : undefined;
      }
      case "builtins.bool":
        return this.truth(first, version, depth);
      case "builtins.type":
        return typeOfLiteral(this.tree, first, version);
      case "builtins.isinstance": {
        const types = second && this.value(second, version, depth);
        return compare(typeOfLiteral(this.tree, first, version), Array.isArray(types) ? "in" : "is", types);
      }
      case "builtins.hasattr": {
        const owner =
          first.kind === "Constant" && first.type === "str" ? "builtins.str" : this.names.qualifiedName(first);
        const member =
          second?.kind === "Constant" ? `${owner === "__builtin__" ? "builtins" : owner}.${second.value}` : "";
        const dialect = dialectOfMember(member);
        return dialect && dialect === version[0];
      }
      default:
        return undefined;
    }
  }
}

/** Undefined for all but a string literal. */
function typeOfLiteral(tree: ast.Module, node: ast.Expression, [major]: Version): Value | undefined {
  if (node.kind !== "Constant" || typeof node.value !== "string") return undefined;
  const own = major === 2 ? "unicode" : "bytes";
  const type = node.type === "str" && futureFeatures(tree).has("unicode_literals") ? "unicode" : node.type;
  return { kind: "type", name: type === own ? own : "str" };
}
