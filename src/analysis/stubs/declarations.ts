// What one stub declares, with its names as they are written. It is plain data: the bundled tables are this, as JSON.

export type LiteralValue = string | number | boolean;

/**
 * A dotted name, or a name with its subscripts. `None` and `...` are names too, and `?` stands for what cannot be read.
 * The head `|` makes a union, `[]` the list in `Callable[[a, b], c]`, and `=` a `Literal`.
 */
export type Annotation = string | readonly ["=", ...LiteralValue[]] | readonly [head: string, ...Annotation[]];

export const UNREADABLE = "?";

/** What a parameter accepts, as bits. */
export const enum Passing {
  ByPosition = 1,
  ByKeyword = 2,
  /** With one of those: `*args` or `**keywords`. */
  Rest = 4,
  Optional = 8,
}

export type ParameterDeclaration = readonly [name: string, passing: number, type: Annotation];
export type OverloadDeclaration = readonly [result: Annotation, ...parameters: ParameterDeclaration[]];

export interface FunctionDeclaration {
  readonly kind: "function";
  readonly overloads: readonly OverloadDeclaration[];
  /** Only in a class. A method has none. */
  readonly binding?: "static" | "class";
}

export interface ClassDeclaration {
  readonly kind: "class";
  readonly bases: readonly Annotation[];
  readonly names: Declarations;
}

export type Declaration =
  | FunctionDeclaration
  | ClassDeclaration
  /** `target` is absolute. A stub passes on only what it imports as `x as x`. */
  | { readonly kind: "import"; readonly target: string; readonly isPrivate?: true }
  /** Another name for a type, a function or a variable. */
  | { readonly kind: "alias"; readonly target: Annotation }
  /** A constant, an attribute or a property. */
  | { readonly kind: "variable"; readonly type: Annotation }
  | { readonly kind: "typevar"; readonly constraints: readonly Annotation[]; readonly bound?: Annotation };

export type Declarations = Readonly<Record<string, Declaration>>;

export interface StubModule {
  readonly names: Declarations;
  /** The modules of its `from ... import *`. */
  readonly stars?: readonly string[];
  /** Its `__all__`. */
  readonly exported?: readonly string[];
}

/** Gives the stub of a module, by its dotted name. */
export type StubSource = (module: string) => StubModule | undefined;

export function declarationIn(names: Declarations, name: string): Declaration | undefined {
  return Object.hasOwn(names, name) ? names[name] : undefined;
}
