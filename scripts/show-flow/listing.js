import { lowerModule } from "../../src/analysis/flow/lowering/lower.ts";
import { Op, Operand, OPERANDS } from "../../src/analysis/flow/model/facts.ts";
import { ObjectKind } from "../../src/analysis/flow/model/heap.ts";
import { countedAt } from "../../src/analysis/flow/model/int-list.ts";
import { kindsIn, STR } from "../../src/analysis/flow/model/kinds.ts";
import { BYTES_TERMINAL, TEXT_TERMINAL } from "../../src/analysis/flow/model/solution.ts";
import { ProjectView } from "../../src/analysis/flow/queries/project-view.ts";
import { solve } from "../../src/analysis/flow/solve.ts";
import { Cost } from "../../src/analysis/flow/strings/costs.ts";
import { ProjectLayout } from "../../src/analysis/modules/layout.ts";
import { resolveNames } from "../../src/analysis/modules/resolve-names.ts";
import { bindScopes } from "../../src/analysis/scopes/bind.ts";
import { parse } from "../../src/cst/parse.ts";

const TERMINALS = { [BYTES_TERMINAL]: "bytes", [TEXT_TERMINAL]: "text" };

export function listing(path, text) {
  const tree = parse(text, { path });
  const scopes = bindScopes(tree, 2);
  const names = resolveNames(tree, scopes, { layout: new ProjectLayout([path]), fileAt: () => undefined }, path, 2);
  const view = new ProjectView(solve([{ facts: lowerModule({ path, tree, scopes, names }), dialect: 2 }]));
  const numbers = (end) => Array.from({ length: end - 1 }, (_, index) => index + 1);
  return [
    "Slots: place, or the slot that it was derived for; fact; <- what flows in; : kinds; {objects}; string type",
    ...numbers(view.slotCount).map((slot) => slotLine(view, slot)),
    "\nConstraints: nodes; the cost of parting them; the fact behind it",
    ...numbers(view.constraints.end).map((constraint) => constraintLine(view, constraint)),
  ].join("\n");
}

function slotLine(view, slot) {
  const values = view.operands(slot);
  const operands = Object.entries(OPERANDS[view.op(slot)]).flatMap(([name, type], place) => {
    const value = values[place];
    if (value === 0) return [];
    if (type === Operand.Text) return `${name}=${JSON.stringify(view.texts[value])}`;
    if (type === Operand.List) return `${name}=[${countedAt(view.lists.items, value).map((each) => `#${each}`)}]`;
    if (/kinds?$/i.test(name)) return `${name}=${kindsIn(value).join("|")}`;
    return `${name}=${type === Operand.Slot ? "#" : ""}${value}`;
  });
  const where = view.isWritten(slot) ? `line ${view.line(slot)}` : `for #${view.causeOf(slot)}`;
  const objects = view.objectsOf(slot).map((object) => ObjectKind[view.heap.kindOf(object)]);
  const sources = view.sourcesOf(slot).map((source) => `#${source}`);
  return [
    `#${slot}`.padEnd(5) + where.padEnd(9) + `${Op[view.op(slot)]}(${operands.join(", ")})`,
    sources.length > 0 && `<- ${sources.join(" ")}`,
    `: ${kindsIn(view.kinds(slot)).join(" | ") || "nothing"}`,
    objects.length > 0 && `{${objects.join(", ")}}`,
    view.kinds(slot) & STR && (view.isBytes(slot) ? "BYTES" : "TEXT"),
  ]
    .filter(Boolean)
    .join("  ");
}

function constraintLine({ constraints, solution }, constraint) {
  const [from, to] = [constraints.from(constraint), constraints.to(constraint)].map(
    (node) => TERMINALS[node] ?? `#${node}`,
  );
  const cost = constraints.cost(constraint);
  const outcome = solution.strings.conversions.includes(constraint) ? "  CONVERTED" : "";
  return `${from} -> ${to}`.padEnd(16) + `${Cost[cost]} (${cost}), for #${constraints.cause(constraint)}${outcome}`;
}
