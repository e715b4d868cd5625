// Turns one row of the tables into a Signature. The parser for Python reads it, as a `def`.
import type { Expression, FunctionDef } from "../../../cst/nodes.js";
import { parse } from "../../../cst/parse.js";

/** An expression of a row. Subscripts, calls, operators and bare names all name a rule. */
export type Term =
  | { readonly kind: "rule"; readonly name: string; readonly args: readonly Term[] }
  | { readonly kind: "parameter"; readonly index: number; readonly isRest: boolean }
  | { readonly kind: "instance"; readonly className: string }
  | { readonly kind: "literal"; readonly text: string };

export type RuleTerm = Extract<Term, { kind: "rule" }>;

export interface Parameter {
  readonly name: string;
  readonly isRest: boolean;
  /** Names an ArgumentRule. Undefined if nothing is done with the argument, beyond what the result says. */
  readonly annotation: RuleTerm | undefined;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  /** Undefined for a row that is there only for its effects. */
  readonly result: Term | undefined;
  readonly effects: readonly Term[];
}

/** `row` is all that follows the names: `(sep: Like[self]) -> list[Like[self]]`. Throws if it is malformed. */
export function parseSignature(row: string): Signature {
  const [head, ...effects] = row.split(";").map((part) => part.trim());
  const source = `def row${head}: ${effects.join("; ") || "pass"}`;
  const { args, returns, body } = parse(source, { path: `the row \`${row}\``, dialect: 3 }).body[0] as FunctionDef;
  const parameters = new Map<string, Term>(
    args.args.map(({ arg, role }, index) => [arg, { kind: "parameter", index, isRest: role === "vararg" }]),
  );
  const reader = new TermReader(parameters, row);
  return {
    parameters: args.args.map(({ arg, role, annotation }) => ({
      name: arg,
      isRest: role === "vararg",
      annotation: annotation ? reader.rule(annotation) : undefined,
    })),
    result: returns ? reader.term(returns) : undefined,
    effects: body.flatMap((statement) => (statement.kind === "Expr" ? reader.term(statement.value) : [])),
  };
}

class TermReader {
  constructor(
    private readonly parameters: ReadonlyMap<string, Term>,
    private readonly row: string,
  ) {}

  term(node: Expression): Term {
    if (node.kind === "Attribute") return { kind: "instance", className: this.dottedName(node) };
    if (node.kind === "Constant" && node.type === "str") return { kind: "literal", text: String(node.value) };
    return (node.kind === "Name" ? this.parameters.get(node.id) : undefined) ?? this.rule(node);
  }

  rule(node: Expression): RuleTerm {
    const [name, args] = this.partsOf(node);
    return { kind: "rule", name, args: args.map((arg) => this.term(arg)) };
  }

  private partsOf(node: Expression): [name: string, args: readonly Expression[]] {
    switch (node.kind) {
      case "Name":
        return [node.id, []];
      case "Constant":
        return [node.raw, []];
      case "Call":
        return [this.dottedName(node.func), node.args];
      case "Subscript": {
        const args = node.slice.kind === "Tuple" ? node.slice.elts : [node.slice];
        const last = args.at(-1)!;
        const isOpenEnded = last.kind === "Constant" && last.type === "ellipsis";
        return isOpenEnded ? ["tuple[...]", args.slice(0, -1)] : [this.dottedName(node.value), args];
      }
      case "BinOp":
        return [node.op, [node.left, node.right]];
      case "BoolOp":
        return [node.op, node.values];
      case "IfExp":
        return ["if", [node.test, node.body, node.orelse]];
      default:
        throw new SyntaxError(`the row \`${this.row}\` has a ${node.kind}, which no rule reads`);
    }
  }

  private dottedName(node: Expression): string {
    return node.kind === "Attribute" ? `${this.dottedName(node.value)}.${node.attr}` : this.partsOf(node)[0];
  }
}
