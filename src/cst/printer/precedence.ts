import type { BinaryOperator, Expression, Node } from "../nodes.js";

/** How tightly an expression holds together, loosest first. The four below Lambda are allowed slot by slot. */
export const enum Level {
  Generator,
  Yield,
  Tuple,
  Walrus,
  Lambda,
  Conditional,
  Or,
  And,
  Not,
  Comparison,
  BitOr,
  BitXor,
  BitAnd,
  Shift,
  Sum,
  Product,
  Unary,
  Power,
  Await,
  /** A decimal integer: `1.real` would be read as the float `1.` and a name. */
  Integer,
  Atom,
}

/** What a place in the grammar takes without parentheses: a set of levels, one bit each. */
export type Slot = number;

function from(lowest: Level, ...others: Level[]): Slot {
  return others.reduce((slot: Slot, level) => slot | (1 << level), ~((1 << lowest) - 1));
}

export const PLAIN: Slot = from(Level.Lambda);
export const NAMED: Slot = from(Level.Walrus);
export const STATEMENT: Slot = from(Level.Lambda, Level.Tuple, Level.Yield);
export const SOLE_ARGUMENT: Slot = from(Level.Walrus, Level.Generator);
export const PARENTHESISED: Slot = from(Level.Generator);
const LISTED: Slot = from(Level.Lambda, Level.Tuple);

export const BINARY_LEVELS: Readonly<Record<BinaryOperator, Level>> = {
  "|": Level.BitOr,
  "^": Level.BitXor,
  "&": Level.BitAnd,
  "<<": Level.Shift,
  ">>": Level.Shift,
  "+": Level.Sum,
  "-": Level.Sum,
  "*": Level.Product,
  "/": Level.Product,
  "//": Level.Product,
  "%": Level.Product,
  "@": Level.Product,
  "**": Level.Power,
};

export function fits(level: Level, slot: Slot): boolean {
  return (slot & (1 << level)) !== 0;
}

/** The level of a node without its grouping parentheses. What is no expression never gets any. */
export function levelOf(node: Node): Level {
  switch (node.kind) {
    case "GeneratorExp":
      return Level.Generator;
    case "Yield":
    case "YieldFrom":
      return Level.Yield;
    case "Tuple":
      return node.elts.length === 0 ? Level.Atom : Level.Tuple;
    case "NamedExpr":
      return Level.Walrus;
    case "Lambda":
      return Level.Lambda;
    case "IfExp":
      return Level.Conditional;
    case "BoolOp":
      return node.op === "or" ? Level.Or : Level.And;
    case "UnaryOp":
      return node.op === "not" ? Level.Not : Level.Unary;
    case "Compare":
      return Level.Comparison;
    case "BinOp":
      return BINARY_LEVELS[node.op];
    case "Await":
      return Level.Await;
    case "Constant":
      return node.type === "int" && /^[\d_]+[lL]?$/.test(node.raw) ? Level.Integer : Level.Atom;
    default:
      return Level.Atom;
  }
}

/** What `parent` takes in the place of `child`. `grandparent` matters only for a star. */
export function slotOf(child: Expression, parent: Node, grandparent: Node | undefined): Slot {
  switch (parent.kind) {
    case "BinOp": {
      const level = BINARY_LEVELS[parent.op];
      if (level === Level.Power) return from(child === parent.left ? Level.Await : Level.Unary);
      return from(child === parent.left ? level : level + 1);
    }
    case "BoolOp":
    case "Compare":
    case "Await":
      return from(levelOf(parent) + 1);
    case "UnaryOp":
      return from(levelOf(parent));
    case "IfExp":
      return child === parent.orelse ? PLAIN : from(Level.Or);
    case "Attribute":
      return from(Level.Atom);
    case "Subscript":
      return child === parent.value ? from(Level.Integer) : from(Level.Tuple);
    case "Call":
      if (child === parent.func) return from(Level.Integer);
      return parent.args.length + parent.keywords.length === 1 ? SOLE_ARGUMENT : NAMED;
    case "Starred":
      return grandparent?.kind === "Call" || grandparent?.kind === "ClassDef" ? PLAIN : from(Level.BitOr);
    case "Dict":
      return parent.keys.includes(null) && parent.keys[parent.values.indexOf(child)] === null
        ? from(Level.BitOr)
        : PLAIN;
    case "Tuple":
      return parent.parens > 0 ? NAMED : PLAIN;
    case "comprehension":
      return child === parent.target ? from(Level.BitOr, Level.Tuple) : from(Level.Or);
    case "FormattedValue":
    case "Interpolation":
      // A bare colon would begin the format.
      return from(Level.Conditional, Level.Tuple, Level.Yield);
    case "Exec":
      return child === parent.body ? from(Level.BitOr) : PLAIN;
    case "AnnAssign":
      return child === parent.value ? STATEMENT : PLAIN;
    case "FunctionDef":
    case "AsyncFunctionDef":
      return child === parent.returns ? PLAIN : NAMED;
    default:
      return UNIFORM_SLOTS[parent.kind] ?? PLAIN;
  }
}

/** The parents that take the same in all their places, other than a plain expression. */
const UNIFORM_SLOTS: Readonly<Partial<Record<Node["kind"], Slot>>> = {
  Expr: STATEMENT,
  Assign: STATEMENT,
  AugAssign: STATEMENT,
  Return: LISTED,
  Yield: LISTED,
  For: LISTED,
  AsyncFor: LISTED,
  Repr: LISTED,
  Match: from(Level.Tuple),
  If: NAMED,
  While: NAMED,
  match_case: NAMED,
  ClassDef: NAMED,
  List: NAMED,
  Set: NAMED,
  ListComp: NAMED,
  SetComp: NAMED,
  GeneratorExp: NAMED,
};
