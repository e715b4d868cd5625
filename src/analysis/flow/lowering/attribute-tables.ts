// `for name, default in FIELDS: setattr(self, name, default)`, where the table is written out in the same file.

import type * as ast from "../../../cst/nodes.js";
import { enclosing, findAll, isWithin, parentOf } from "../../../cst/walk.js";
import { NO_POSITION, Op, Origin } from "../model/facts.js";
import { STR } from "../model/kinds.js";
import type { Lowering } from "./lowering.js";

/** Gives each such loop of a function, whose body has been lowered, an assignment for each row. */
export function lowerAttributeTables(lowering: Lowering, owner: ast.Node): void {
  const { tree, scopes } = lowering.input;
  for (const read of scopes.unbound.get("setattr") ?? []) {
    if (!isWithin(tree, read, owner) || scopes.scopeOf(read) !== lowering.frame.scope) continue;
    const call = parentOf(tree, read)!;
    const loop = enclosing(tree, read, ["For"]);
    if (loop && call.kind === "Call" && call.func === read && call.args.length === 3) lowerRows(lowering, loop, call);
  }
}

function lowerRows(lowering: Lowering, loop: ast.For, call: ast.Call): void {
  const { nodeSlots } = lowering;
  const [object, name, value] = call.args as [ast.Expression, ast.Expression, ast.Expression];
  const variables = loop.target.kind === "Tuple" ? loop.target.elts : [loop.target];
  const columnOf = (node: ast.Node): number =>
    variables.findIndex((each) => each.kind === "Name" && node.kind === "Name" && each.id === node.id);
  const isKeyed = value.kind === "Subscript" && columnOf(value.slice) === columnOf(name);
  // A value that is worked out from the row would be that of every row at once.
  const isMixed =
    !isKeyed &&
    value.kind !== "Name" &&
    findAll(lowering.input.tree, "Name", value).some((each) => columnOf(each) >= 0);
  if (
    columnOf(name) < 0 ||
    isMixed ||
    (value.kind === "Name" && columnOf(value) < 0 && isBoundIn(lowering, value, loop))
  )
    return;
  for (const row of rowsOf(lowering, loop.iter)) {
    const cells = loop.target.kind !== "Tuple" ? [row] : row.kind === "Tuple" || row.kind === "List" ? row.elts : [];
    const key = cells.length === variables.length ? cells[columnOf(name)] : undefined;
    if (key?.kind !== "Constant" || typeof key.value !== "string") continue;
    const text = lowering.text(key.value);
    const assigned = isKeyed
      ? lowering.emit(
          Op.Index,
          call,
          nodeSlots[value.value.serial]!,
          lowering.emit(Op.Constant, call, STR, Origin.Text, text),
          NO_POSITION,
        )
      : nodeSlots[(cells[columnOf(value)] ?? value).serial]!;
    if (assigned !== 0) lowering.emit(Op.SetAttribute, call, nodeSlots[object.serial]!, text, assigned);
  }
}

function isBoundIn({ input }: Lowering, name: ast.Name, loop: ast.For): boolean {
  return input.scopes.bindingOf(name)?.definitions.some(({ node }) => isWithin(input.tree, node, loop)) ?? false;
}

/** The items of a display, of a variable that is given one once, or of such an attribute of the class around it. */
function rowsOf({ input: { tree, scopes } }: Lowering, table: ast.Expression): readonly ast.Expression[] {
  const owner = table.kind === "Attribute" ? enclosing(tree, table, ["ClassDef"]) : undefined;
  const variable =
    table.kind === "Name"
      ? scopes.bindingOf(table)
      : owner &&
        table.kind === "Attribute" &&
        table.value.kind === "Name" &&
        scopes.scopeInside(owner)!.bindings.get(table.attr);
  const statement =
    variable && variable.definitions.length === 1 ? parentOf(tree, variable.definitions[0]!.node) : undefined;
  const display = statement?.kind === "Assign" ? statement.value : table;
  return display.kind === "Tuple" || display.kind === "List" ? display.elts : [];
}
