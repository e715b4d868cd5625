import type { Expression, Node } from "../../cst/nodes.js";
import { findAll, parentOf } from "../../cst/walk.js";
import type { BoundFile } from "../modules/module-names.js";
import { wordSet } from "../language/word-set.js";

const LIBRARY_DICTS = wordSet("os.environ sys.modules");
const DICT_MAKERS = wordSet(`
  builtins.dict builtins.globals builtins.locals builtins.vars collections.defaultdict
`);

/** Whether the file's own text shows that the value is a dict. The dialect is decided before types are solved. */
export function isPlainDict({ tree, names, scopes }: BoundFile, node: Expression): boolean {
  function makesDict(value: Expression): boolean {
    if (value.kind === "Dict" || value.kind === "DictComp") return true;
    if (value.kind === "Call") return DICT_MAKERS.has(names.qualifiedName(value.func) ?? "");
    return (
      (value.kind === "Attribute" && value.attr === "__dict__") || LIBRARY_DICTS.has(names.qualifiedName(value) ?? "")
    );
  }
  function getsDict(target: Node): boolean {
    if (target.kind === "arg") return target.role === "kwarg";
    const statement = parentOf(tree, target)!;
    return statement.kind === "Assign" && makesDict(statement.value);
  }

  if (makesDict(node)) return true;
  if (node.kind === "Name") return scopes.bindingOf(node)?.definitions.every(({ node }) => getsDict(node)) ?? false;
  if (node.kind !== "Attribute" || node.value.kind !== "Name" || node.value.id !== "self") return false;
  const stores = findAll(tree, "Attribute").filter(({ attr, ctx }) => attr === node.attr && ctx === "Store");
  return stores.length > 0 && stores.every(getsDict);
}
