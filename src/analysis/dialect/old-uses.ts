// Things done with a value that work only in Python 2. Like a name, one counts only if a fix always removes it.
import type { Call, Expression, Name, Node } from "../../cst/nodes.js";
import { findAll, parentOf } from "../../cst/walk.js";
import { byteCodecOf } from "../language/codecs.js";
import type { BoundFile } from "../modules/module-names.js";
import { wordSet } from "../language/word-set.js";
import { isPlainDict } from "./plain-dicts.js";
import type { Proof, Sign } from "./proof.js";
import { builtinNamed, isUnguarded, proofAt } from "./reach.js";

const VIEWS = wordSet("keys values items");
const LAZY_BUILTINS = wordSet("map filter zip");
/** What a range lacks. It can be indexed, measured and searched. */
const CHANGING_METHODS = wordSet("append extend insert pop remove reverse sort");
const NUMERIC_OPERATORS = wordSet("- / // ** < <= > >= +");

interface Use {
  readonly construct: string;
  /** False if Python 3 code could do the same with the objects of some library. */
  readonly isProof: boolean;
}

/** The first proof and the first hint. */
export function findOldUses(file: BoundFile, looksPorted: boolean): { proof?: Proof; hint?: Sign } {
  let hint: Sign | undefined;
  for (const node of file.tree.index.nodes) {
    const isMetaclass = node.kind === "Name" && node.id === "__metaclass__" && setsMetaclass(file, node);
    // Python 3 ignores `__metaclass__`, so code that runs there may keep it for years.
    const use = isMetaclass
      ? { construct: "`__metaclass__`", isProof: !looksPorted }
      : node.kind === "Call" && oldUse(file, node);
    if (!use || !isUnguarded(file, node)) continue;
    if (use.isProof) return { proof: { ...proofAt(file, node, 2, use.construct), stopsImport: false } };
    hint ??= { construct: use.construct, offset: node.start };
  }
  return { hint };
}

function oldUse(file: BoundFile, call: Call): Use | undefined {
  const { func, args, keywords } = call;
  const hasCmp = keywords.some(({ arg }) => arg === "cmp");
  if (func.kind === "Attribute") {
    if (VIEWS.has(func.attr) && args.length === 0 && usesOf(file, call).some((use) => needsList(file, use, "view")))
      return { construct: `\`${func.attr}()\` used as a list`, isProof: isPlainDict(file, func.value) };
    if (func.attr === "sort" && hasCmp) return { construct: "a sort by `cmp=`", isProof: false };
    const [codec] = func.attr === "encode" || func.attr === "decode" ? args : [];
    const isByteCodec = codec?.kind === "Constant" && typeof codec.value === "string" && byteCodecOf(codec.value);
    return isByteCodec
      ? { construct: `the codec \`${isByteCodec}\``, isProof: func.value.kind === "Constant" }
      : undefined;
  }
  if (func.kind !== "Name") return undefined;
  const sort = LAZY_BUILTINS.has(func.id) ? "iterator" : func.id === "range" ? "range" : undefined;
  const isSortedByCmp =
    func.id === "sorted" && (hasCmp || (args.length > 1 && args.every(({ kind }) => kind !== "Starred")));
  if (!(sort || isSortedByCmp || func.id === "input") || !builtinNamed(file, func)) return undefined;
  if (isSortedByCmp) return { construct: "`sorted` with a comparison function", isProof: true };
  if (sort) {
    const isList = usesOf(file, call).some((use) => needsList(file, use, sort));
    return isList ? { construct: `\`${func.id}()\` used as a list`, isProof: true } : undefined;
  }
  const isNumber = usesOf(file, call).some((use) => meetsNumber(file, use));
  return isNumber ? { construct: "`input()` used as a number", isProof: false } : undefined;
}

/** The expression, or the reads of the variable that holds nothing else. */
function usesOf({ tree, scopes }: BoundFile, value: Expression): readonly Expression[] {
  const statement = parentOf(tree, value)!;
  const [target] = statement.kind === "Assign" ? statement.targets : [];
  const variable = target?.kind === "Name" ? scopes.bindingOf(target) : undefined;
  return variable?.definitions.length === 1 ? variable.references : [value];
}

function needsList(file: BoundFile, use: Expression, sort: "view" | "iterator" | "range"): boolean {
  const parent = parentOf(file.tree, use)!;
  if (!isUnguarded(file, use)) return false;
  switch (parent.kind) {
    case "Subscript":
      return parent.value === use && (sort !== "range" || parent.ctx !== "Load");
    case "Attribute":
      return CHANGING_METHODS.has(parent.attr);
    case "BinOp":
      // An array of numpy can be added to a range.
      return parent.op === "+" && (sort !== "range" || [parent.left, parent.right].some(({ kind }) => kind === "List"));
    case "Call":
      if (parent.args[0] !== use) return false;
      if (file.names.qualifiedName(parent.func) === "random.shuffle") return true;
      return sort === "iterator" && builtinNamed(file, parent.func) === "len";
    default:
      return false;
  }
}

function meetsNumber(file: BoundFile, use: Expression): boolean {
  const parent = parentOf(file.tree, use)!;
  if (parent.kind === "Call") return builtinNamed(file, parent.func) === "range";
  const [operator, ...sides] =
    parent.kind === "BinOp"
      ? [parent.op, parent.left, parent.right]
      : parent.kind === "Compare"
        ? [parent.ops[0]!, parent.left, ...parent.comparators]
        : [""];
  const isNumber = (side: Node): boolean => side.kind === "Constant" && (side.type === "int" || side.type === "float");
  return NUMERIC_OPERATORS.has(operator) && sides.some(isNumber);
}

/** A plain `__metaclass__ = Meta` in a class. Code for both dialects gives its metaclass in some other way too. */
function setsMetaclass({ tree, scopes }: BoundFile, name: Name): boolean {
  const statement = parentOf(tree, name)!;
  const owner = parentOf(tree, statement);
  if (statement.kind !== "Assign" || name.ctx !== "Store" || owner?.kind !== "ClassDef") return false;
  if (owner.decorator_list.length > 0 || owner.bases.some((base) => base.kind === "Call")) return false;
  const { definitions, references, scope } = scopes.bindingOf(name)!;
  if (definitions.length > 1 || references.length > 0 || statement.targets.length > 1) return false;
  return findAll(tree, "Name", statement.value).every((read) => scopes.bindingOf(read)?.scope !== scope);
}
