// Puts slots into words, for the chains behind types and decisions.
import { AttributeFlag, Authority, Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { DECLARED } from "../model/uses.js";
import type { Place, Step } from "../model/types.js";
import type { ProjectView } from "./project-view.js";

export const AUTHORITY_NAMES: Readonly<Record<Authority, string>> = {
  [Authority.Pin]: "the pin",
  [Authority.TypeHint]: "the type hint",
  [Authority.Docstring]: "the docstring",
};

export function spellPlace({ path, line }: Place): string {
  return `${path}:${line}`;
}

/** What a call calls, or an attribute reads, in backticks: `struct.unpack`, `.recv()`, `parse()`. */
export function nameOf(view: ProjectView, slot: number): string {
  const { heap } = view;
  if (view.op(slot) === Op.Index || view.op(slot) === Op.Element) return "an item";
  if (view.op(slot) !== Op.Call) return view.op(slot) === Op.Attribute ? `\`.${view.name(slot)}\`` : "a value";
  const callee = view.callee(slot);
  const [object = 0] = view.objectsOf(callee);
  const kind = object === 0 ? undefined : heap.kindOf(object);
  if (kind === ObjectKind.External) return `\`${heap.externalName(object).replace(/^builtins\.(.*)/, "$1()")}\``;
  const op = view.op(callee);
  if (op === Op.Attribute && view.attributeFlags(callee) & AttributeFlag.Called) return `\`.${view.name(callee)}()\``;
  if (op === Op.Attribute || op === Op.Class || op === Op.Unbound) return `\`${view.name(callee)}()\``;
  if (kind === ObjectKind.LibraryMethod) return `\`.${heap.methodRow(object).split(".").at(-1)}()\``;
  const isFunction = kind !== undefined && heap.isFunction(object);
  return isFunction ? `\`${view.name(view.result(heap.functionSlot(object)))}()\`` : "a function";
}

/** What happens to a value at a written slot. Undefined where that says nothing, as where two branches meet. */
function describe(view: ProjectView, slot: number): string | undefined {
  switch (view.op(slot)) {
    case Op.Constant:
      return view.has(slot, DECLARED) ? "declared" : "a literal";
    case Op.Parameter:
      return `the parameter \`${view.name(slot)}\``;
    case Op.Result:
      return `the result of \`${view.name(slot)}()\``;
    case Op.Call:
      return `the call of ${nameOf(view, slot)}`;
    case Op.Attribute:
      return `read as ${nameOf(view, slot)}`;
    case Op.SetAttribute:
      return `assigned to \`.${view.name(slot)}\``;
    case Op.Index:
    case Op.Element:
      return "an item";
    case Op.SetIndex:
    case Op.Container:
    case Op.Tuple:
      return "put in a container";
    case Op.Slice:
      return "a slice";
    case Op.Binary:
      return `the operator \`${view.operator(slot)}\``;
    case Op.Compare:
    case Op.Contains:
      return "compared";
    case Op.Show:
      return "shown as text";
    case Op.Declared:
      return AUTHORITY_NAMES[view.authority(slot)];
    case Op.Merge:
      return view.nameId(slot) === 0 ? undefined : `the variable \`${view.name(slot)}\``;
    default:
      return undefined;
  }
}

/** One step for each line that these slots pass through. Of several on one line, the last speaks. */
export function stepsThrough(view: ProjectView, slots: readonly number[]): Step[] {
  const steps: Step[] = [];
  for (const slot of slots) {
    const place = view.placeOf(slot);
    const description = place && describe(view, view.rootOf(slot));
    if (!description) continue;
    if (steps.at(-1)?.line === place.line && steps.at(-1)!.path === place.path) steps.pop();
    steps.push({ ...place, description });
  }
  return steps;
}
