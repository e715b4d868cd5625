// Output in the order of Python 2's hashes. The example is made to check the same items, in any order.
import { isHashed } from "../../analysis/flow/queries/hash-order.js";
import type { ShownValue } from "../../analysis/flow/queries/shown-values.js";
import { type Code, type Context, type Expression, py } from "../../engine/api.js";
import { builtinCalled, callOf, isMethodCall, takes } from "../../fixers/questions/calls.js";
import { applyEdits, type Range, type TextEdit } from "../../source/positions.js";
import { sortLoop } from "./dict-loops.js";
import type { Example, ExampleSetting, Revision, Shown } from "./example.js";
import { entryOf, type Group, groupsIn, isLiteral, type Item, readOutput, solePart } from "./repr-tree.js";
import { inNaturalOrder, inOrderOfText } from "./sorted-reprs.js";

const MESSAGE = "Check the items in a way that does not depend on the order of their hashes";
/** Integers below this never collide in a set, and so come out in ascending order. */
const SMALLEST_TABLE = 8;
/** Beyond so many characters, the items read better as the output than in the code. */
const LONGEST_COMPARISON = 100;

/** `output` is respelled already. Gives `unsettled` if it has such an order, and no sure form is known. */
export function reviseOrder(
  ctx: Context,
  example: Example,
  shown: readonly Shown[],
  output: string,
  setting: ExampleSetting,
): Revision | "unsettled" | undefined {
  // `pprint` sorts the keys of dicts.
  if (shown.some(({ by }) => by === "pprint")) return undefined;
  const order = new AccidentalOrder(ctx, output, setting);
  const [first] = shown;
  const isOnce = shown.length === 1 && example.statements.includes(ctx.statementOf(first!.node));
  const loop = order.hashed.length === 0 ? sortLoop(ctx, example, output, setting) : undefined;
  if (loop) return loop;
  // A later example may go on from the value that this one showed.
  const isReused = first?.by === "echo" && ctx.once(readsLastValue);
  const revision =
    output.includes("...") || isReused
      ? undefined
      : ((isOnce ? order.ofValue(first!) : undefined) ?? order.ofDicts(shown));
  if (revision) return revision;
  return order.hashed.length > 0 && shown.some(({ node }) => order.mayHoldHashed(setting.valueOf(node)))
    ? "unsettled"
    : undefined;
}

class AccidentalOrder {
  private readonly lines: readonly Item[];
  /** The dicts and sets of the output whose order may have changed. */
  readonly hashed: readonly Group[];

  constructor(
    private readonly ctx: Context,
    private readonly output: string,
    private readonly setting: ExampleSetting,
  ) {
    this.lines = readOutput(output);
    this.hashed = this.lines.flatMap(groupsIn).filter((group) => this.mayDiffer(group));
  }

  /** For an output that is the `repr` of one value. */
  ofValue({ node, by }: Shown): Revision | undefined {
    const { ctx, setting, hashed } = this;
    const [line, more] = this.lines;
    const top = more ? undefined : solePart(line);
    const value = setting.valueOf(node);
    if (top?.kind !== "group" || (by === "print" && value.type.mayBe("str", "unicode"))) return undefined;
    const isList = top.name === "" && top.bracket === "[";
    if (isList && top.items.length > 1 && setting.isInHashOrder(node))
      return hashed.length === 0
        ? this.sorted(node, this.itemsOf(node), top.items, top.items.map(this.textOf))
        : undefined;
    if (hashed.length === 0) return undefined;

    // A subclass, such as defaultdict, shows its items within its own `repr`.
    const display = top.name === "" && top.bracket !== "<" ? top : isHashed(value.type) ? hashed[0]! : undefined;
    if (!display || (display !== top && !this.isInnermost(display, top))) return undefined;
    const whole = { ...display, parts: [display] };
    if (!this.agrees(display, value)) return undefined;
    const isFlat = hashed.length === 1 && hashed[0] === display;
    const isLong = node.end - node.start + display.end - display.start > LONGEST_COMPARISON;
    if (isLiteral(whole) && !(isFlat && isLong)) {
      const make = (): void => ctx.replace(node, py`${node} == ${py.code(this.textOf(display))}`);
      return { output: "True", options: [], edit: { message: MESSAGE, make } };
    }
    if (!isFlat) return undefined;
    const entries = display.items.map(entryOf);
    if (!entries.every((entry) => entry !== undefined))
      return this.sorted(node, py`${node}`, display.items, display.items.map(this.textOf));
    const pairs = entries.map(([key, item]) => `(${this.textOf(key)}, ${this.textOf(item)})`);
    return this.sorted(
      node,
      py`${node}.items()`,
      entries.map(([key]) => key),
      pairs,
    );
  }

  /** For dicts that are shown among other things, or in a loop: each is shown with its keys sorted. */
  ofDicts(shown: readonly Shown[]): Revision | undefined {
    const { ctx, hashed } = this;
    const parts = shown.flatMap(({ node }) => (node.kind === "Tuple" || node.kind === "List" ? node.elts : [node]));
    const dicts = parts.filter((part) => ctx.typeOf(part).is("dict") && isHashed(ctx.typeOf(part)));
    const isPlain = (part: Expression): boolean =>
      part.kind === "Constant" || ctx.typeOf(part).is("none", "bool", "int", "float", "str", "unicode");
    if (hashed.length === 0 || dicts.length === 0 || !parts.every((part) => dicts.includes(part) || isPlain(part)))
      return undefined;
    const edits: TextEdit[] = [];
    for (const [at, group] of hashed.entries()) {
      const entries = group.items.flatMap((item) => (entryOf(item) ? { item, key: entryOf(item)![0] } : []));
      const sorted = entries.length === group.items.length && inNaturalOrder(entries, ({ key }) => key);
      if (!sorted || group.start < (hashed[at - 1]?.end ?? 0)) return undefined;
      edits.push({ ...group, text: `{${sorted.map(({ item }) => this.textOf(item)).join(", ")}}` });
    }
    const make = (): void => {
      for (const dict of dicts)
        ctx.replace(dict, py`${ctx.builtin("dict")}(${ctx.builtin("sorted")}(${dict}.items()))`);
    };
    return { output: applyEdits(this.output, edits), options: [], edit: { message: MESSAGE, make } };
  }

  /** Whether what it shows in braces can be anything but a class that keeps its own order. */
  mayHoldHashed({ type }: ShownValue): boolean {
    return (
      isHashed(type) ||
      !type.is("dict", "instance", "none") ||
      type.classes.some((info) => !info.inherits("builtins.dict") && !info.find("__getitem__"))
    );
  }

  private sorted(node: Expression, items: Code, keys: readonly Item[], reprs: readonly string[]): Revision {
    const { ctx } = this;
    const natural = inNaturalOrder([...keys.keys()], (at) => keys[at]!);
    const flat = reprs.map((text) => text.replace(/\n\s*/g, " "));
    const inOrder = natural?.map((at) => flat[at]!) ?? inOrderOfText(flat);
    const make = (): void =>
      ctx.replace(node, py`${ctx.builtin("sorted")}(${items}, ${!natural && py`key=${ctx.builtin("repr")}`})`);
    return { output: `[${inOrder.join(", ")}]`, options: [], edit: { message: MESSAGE, make } };
  }

  /** The value without what only makes it a list. */
  private itemsOf(node: Expression): Code {
    const { ctx } = this;
    if (node.kind === "Call" && builtinCalled(ctx, node) === "list" && takes(node, 1)) return py`${node.args[0]}`;
    return isMethodCall(node, "keys", "values", "items") && takes(node, 0) ? py`${node.func}()` : py`${node}`;
  }

  /** Whether the display is all that the `repr` around it holds, but for a factory's name. */
  private isInnermost(display: Group, top: Group): boolean {
    return top.items.at(-1)?.parts.at(-1) === display;
  }

  /** Whether the types show a dict or set at each place where the output has several items in braces. */
  private agrees(group: Group, value: ShownValue): boolean {
    const { type } = value;
    const isKnown = !type.is("unknown", "none");
    if (this.mayDiffer(group) && (isKnown ? !isHashed(type) : this.ctx.once(hasLookalikes))) return false;
    if (group.bracket !== "{" && type.classes.length > 0) return false;
    return group.items.every((item, place) => {
      const [key, entry] = (group.bracket === "{" && entryOf(item)) || [item];
      const inner = solePart(entry ?? key);
      if (inner?.kind !== "group" || !groupsIn(item).some((each) => this.mayDiffer(each))) return true;
      return this.agrees(inner, entry ? value.entry : value.item(place, group.items.length));
    });
  }

  private mayDiffer({ bracket, items }: Group): boolean {
    if (bracket !== "{" || items.length < 2) return false;
    return !items.every((item) => /^\d$/.test(this.textOf(item)) && Number(this.textOf(item)) < SMALLEST_TABLE);
  }

  private readonly textOf = ({ start, end }: Range): string => this.output.slice(start, end);
}

function readsLastValue(ctx: Context): boolean {
  return ctx.findAll(ctx.tree, "Name").some((name) => name.id === "_" && !ctx.binding(name) && !callOf(ctx, name));
}

/** Whether a class of the project might show itself as a dict does, with an order of its own. */
function hasLookalikes(ctx: Context): boolean {
  return ctx.flow.classesDefining("__repr__").some((info) => info.find("keys")?.path && info.find("__setitem__")?.path);
}
