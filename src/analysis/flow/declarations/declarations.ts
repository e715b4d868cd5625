// All that a module says of its own types: pins, type comments, annotations and docstrings.
import type { AsyncFunctionDef, ClassDef, Expression, FunctionDef, Node } from "../../../cst/nodes.js";
import { stringParts } from "../../../cst/strings.js";
import { parentOf } from "../../../cst/walk.js";
import type { BoundFile } from "../../modules/module-names.js";
import type { Definition } from "../../scopes/scope.js";
import { Authority } from "../model/facts.js";
import { DICT, TUPLE } from "../model/kinds.js";
import {
  type DeclaredType,
  declaredTypeOf,
  DOCSTRING_TYPES,
  HINT_TYPES,
  parseTypeExpression,
  PINNED_TYPES,
  type Vocabulary,
} from "./declared-type.js";
import { type DocumentedType, documentedTypes } from "./docstrings.js";
import { findPins } from "./pins.js";
import { commentedTypes } from "./type-comments.js";

export interface Declaration {
  readonly authority: Authority;
  readonly type: DeclaredType;
  /** Where it is written. */
  readonly offset: number;
  /** Of a pin: its place among `findPins`. */
  readonly pinIndex?: number;
}

const NO_DECLARATIONS: readonly Declaration[] = [];
/** Prose is not worth a parse: it has two words in a row. */
const MAY_BE_TYPE = /^(?!.*\w +\w)[\w .,|[\]()]+$/;

export class Declarations {
  private readonly byNode = new Map<Node, Declaration[]>();
  private readonly hints: Vocabulary;
  private readonly docstrings: Vocabulary;

  constructor(private readonly file: BoundFile) {
    const isOwnClass = (name: string): boolean =>
      file.scopes.module.bindings.get(name)?.definitions.every(({ node }) => node.kind === "ClassDef") ?? false;
    const isFromTyping = ({ node }: Definition): boolean => {
      const statement = parentOf(file.tree, node);
      return statement?.kind === "ImportFrom" && statement.module === "typing";
    };
    // A builtin's name is bound only by a shim, such as `long = int`, and keeps its meaning.
    const isRebound = (name: string): boolean =>
      /^[A-Z]/.test(name) && file.scopes.module.bindings.get(name)?.definitions.some(isFromTyping) === false;
    this.hints = { plain: HINT_TYPES, isOwnClass, isRebound };
    this.docstrings = { plain: DOCSTRING_TYPES, isOwnClass, isRebound };
    findPins(file.tree).forEach(({ type, start, targets }, pinIndex) => {
      for (const target of targets) this.add(target, Authority.Pin, PINNED_TYPES[type], start, pinIndex);
    });
    for (const { target, type, offset } of commentedTypes(file.tree))
      this.add(target, Authority.TypeHint, declaredTypeOf(type, this.hints), offset);
  }

  /** Those of the highest authority that speaks of the node. Only pins can be several. */
  of(node: Node): readonly Declaration[] {
    return (this.byNode.size === 0 ? undefined : this.byNode.get(node)) ?? NO_DECLARATIONS;
  }

  /** Reads its annotations and its docstring, before `of` is asked about it or its parameters. */
  readSignature(definition: FunctionDef | AsyncFunctionDef): void {
    const { args } = definition.args;
    for (const arg of args) if (arg.annotation) this.readAnnotation(arg, arg.annotation);
    if (definition.returns) this.readAnnotation(definition, definition.returns);
    const documented = this.documentedIn(definition);
    const owner = definition.name === "__init__" ? parentOf(this.file.tree, definition) : undefined;
    // A class's docstring lists the parameters of its constructor.
    if (owner?.kind === "ClassDef") documented.push(...this.documentedIn(owner).filter(({ name }) => name));
    for (const { name, type, offset } of documented) {
      const target = name === undefined ? definition : args.find((arg) => arg.arg === name);
      if (target && MAY_BE_TYPE.test(type))
        this.add(target, Authority.Docstring, declaredTypeOf(parseTypeExpression(type), this.docstrings), offset);
    }
  }

  readAnnotation(target: Node, annotation: Expression): void {
    this.add(target, Authority.TypeHint, declaredTypeOf(annotation, this.hints), annotation.start);
  }

  private documentedIn({ body: [first] }: FunctionDef | AsyncFunctionDef | ClassDef): DocumentedType[] {
    if (first?.kind !== "Expr" || first.value.kind !== "Constant" || !/^(str|unicode)$/.test(first.value.type))
      return [];
    const { start, prefix, quote, body } = stringParts(first.value)[0]!;
    const base = start + prefix.length + quote.length;
    return documentedTypes(body).map((each) => ({ ...each, offset: base + each.offset }));
  }

  /** They are added from the highest authority down. */
  private add(
    node: Node,
    authority: Authority,
    type: DeclaredType | undefined,
    offset: number,
    pinIndex?: number,
  ): void {
    const earlier = this.byNode.get(node);
    if (!type || (earlier && authority !== Authority.Pin)) return;
    // A hint for `*rest` is about each argument, where a docstring's may be about them all.
    const isGathering = node.kind === "arg" && (node.role === "vararg" || node.role === "kwarg");
    if (isGathering && authority === Authority.Docstring) return;
    const declared = isGathering && authority === Authority.TypeHint ? gathered(type, node.role === "kwarg") : type;
    this.byNode.set(node, [...(earlier ?? []), { authority, type: declared, offset, pinIndex }]);
  }
}

function gathered(type: DeclaredType, isByKeyword: boolean): DeclaredType {
  return isByKeyword
    ? { form: "container", kind: DICT, parts: [HINT_TYPES.str!, type] }
    : { form: "container", kind: TUPLE, parts: [type] };
}
