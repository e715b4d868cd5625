import type { Range } from "../../../source/positions.js";
import type {
  Arg,
  AsyncFunctionDef,
  Call,
  ClassDef,
  Expression,
  FunctionDef,
  Lambda,
  Name,
  Node,
} from "../../../cst/nodes.js";

/** `certain` is proved. `inferred` means that all the evidence in the project agrees, but outside code could differ. */
export type Confidence = "certain" | "inferred";

/** `maybe` where the sources of a value disagree, or some are unknown. */
export type Certainty = "yes" | "no" | "maybe";

/**
 * Kinds have their meaning in the file's own dialect. `int` takes in `long`. In Python 2, `b""` is a `str`, and
 * `keys()`, `map()` and `range()` give a `list`. `iterator` takes in generators; `view`, dict views and lazy ranges.
 */
export type Kind =
  | "none"
  | "bool"
  | "int"
  | "float"
  | "complex"
  | "str"
  | "unicode"
  | "bytes"
  | "bytearray"
  | "list"
  | "tuple"
  | "dict"
  | "set"
  | "iterator"
  | "view"
  | "file"
  | "function"
  | "class"
  | "instance"
  | "module"
  | "unknown";

/** What a value can be. */
export interface Type {
  /** Never empty. `unknown` stands beside the others where some, but not all, of the value's sources are known. */
  readonly kinds: readonly Kind[];
  /** Whether the value is always one of these. */
  is(...kinds: Kind[]): boolean;
  /** Whether one of these is known to reach it. An unknown source does not count. */
  mayBe(...kinds: Kind[]): boolean;
  /** `inferred` if it rests on the callers seen in the project, on how the value is used, or on a traced run. */
  readonly confidence: Confidence;
  /** What looping over it gives: for a dict, its keys. */
  readonly elements: Type;
  /** What indexing it gives: for a dict, its values. */
  readonly values: Type;
  /** The type at each place of a tuple whose length is known. */
  readonly items: readonly Type[] | undefined;
  /** What calling it gives. */
  readonly result: Type;
  /** The classes of its instances, and the classes that it is; those of the library too (`decimal.Decimal`). */
  readonly classes: readonly ClassInfo[];
  /** The modes that its files were opened in, where known. */
  readonly fileModes: readonly string[];
  /** The places that give it this kind, nearest first. */
  makersOf(kind: Kind): readonly Maker[];
}

export interface ClassInfo {
  readonly qualifiedName: string;
  /** The file that defines it; undefined for a builtin or a class of the library. */
  readonly path: string | undefined;
  readonly bases: readonly ClassInfo[];
  /** The classes of the project that name it as a base. */
  readonly subclasses: readonly ClassInfo[];
  /** Itself and its ancestors, in the order in which its dialect searches them. */
  readonly order: readonly ClassInfo[];
  /** Whether some ancestor could not be found, and so may define anything. */
  readonly hasUnknownBase: boolean;
  /** Whether it is a classic class of Python 2. */
  readonly isClassic: boolean;
  /** Whether it has a decorator or a metaclass, which may give it methods that its body does not show. */
  readonly isDecorated: boolean;
  /** Whether the project raises or catches it. */
  readonly isRaised: boolean;
  /** Whether its instances, or those of a relative, come from an `__iter__` or go to `next`. */
  readonly isIterator: boolean;
  /** For a classic class: the special methods that the project asks of its instances, and that it lacks. */
  readonly missedMethods: readonly string[];
  /** For a subclass of Python 2's `str`: whether its instances become bytes. */
  readonly isBytes: boolean;
  /** Whether its `__str__`, own or inherited, gives bytes, and so becomes `__bytes__`. */
  readonly packsItself: boolean;
  /** Whether its own body binds the name. */
  defines(name: string): boolean;
  /** The first class in `order` that defines the name. */
  find(name: string): ClassInfo | undefined;
  /** Whether it is, or descends from, the class of this qualified name. */
  inherits(qualifiedName: string): boolean;
}

/** Something that is done with a value, wherever in the project it has flowed by then. */
export type Use =
  /** Looped over, unpacked, or given to something that reads it once from start to end. */
  | "iterated"
  /** Iterated more than once: at two places, or at one that can run again for the same value. */
  | "reiterated"
  /** Advanced with `next`. */
  | "advanced"
  /** `len`, or the right side of `in`. */
  | "measured"
  | "truth-tested"
  /** Subscripted or sliced. */
  | "indexed"
  /** Changed in place: `append`, `sort`, `x[i] = `, `del x[i]`, `+=`. */
  | "mutated"
  /** Needed as what it is: added, multiplied, compared, a method called, given to `isinstance`. */
  | "operated"
  /** Printed or formatted. */
  | "shown"
  /** Put in a set, used as a dict's key, or given to `hash`. */
  | "hashed"
  /** Given to `<`, `sort`, `min`, `max` or their kin. */
  | "ordered"
  /** Used where only an integer will do: an index, a `range` bound, a shift, a repeat count. */
  | "integer"
  /** Put in an attribute, a container or a global. */
  | "stored"
  /** Returned or yielded from a function that outside code can call. */
  | "returned"
  /** Handed to code that the analysis cannot see. */
  | "escaped";

/** How a function is called, over the whole project. */
export interface Calls {
  /** Whether any call gives a value to the parameter at this index of `args.args`; `*rest` and `**rest` may. */
  reaches(parameter: number): boolean;
  /** Whether the function is returned, stored, or public, so that code outside the project could call it. */
  readonly isExposed: boolean;
  /** Whether it is handed to code that the analysis cannot see, or inspected (`func_defaults`, `inspect`). */
  readonly escapes: boolean;
}

/** A line of a file of the project. */
export interface Place {
  readonly path: string;
  readonly line: number;
}

/** One link of the chain behind a type or a decision. */
export interface Step extends Place {
  /** What happens to the value there: "passed to `parse()`". */
  readonly description: string;
}

/** What a value passes through. At a `guess`, an attribute of something unknown is taken for one of that name. */
export type Passage = "parameter" | "result" | "attribute" | "item" | "guess";

/** A place where a value is made. */
export interface Maker extends Place {
  /** The same for one place, from whichever file it is found. */
  readonly id: number;
  /** `builtins.map` or `.keys` for a call of the library, an operator, `literal`, `display`, or else nothing. */
  readonly by: string;
  /** On the shortest way from there. */
  readonly passages: readonly Passage[];
}

export type PinnedType = "bytes" | "text" | "int" | "float";

/** What a `# unwart:` comment says of one value. Its range is that of the comment from its `#` to its last name. */
export interface Pin extends Range {
  readonly type: PinnedType;
  /** The name in its brackets. A comment with several names is several pins. */
  readonly name: string | undefined;
  /** Why it cannot be carried out: it matches nothing, or conflicts with another place. */
  readonly problem: string | undefined;
  /** The files that its value goes to or comes from, its own among them. */
  readonly paths: readonly string[];
}

/** What the analysis of the whole project knows about the nodes of one file. */
export interface Flow {
  /** For a name that is being bound, an `arg`, a def or a class: the value that it is given. */
  typeOf(node: Node): Type;
  /** Why the value has its type, as a clause: "`n` is an int: from `len(rows)` at stats.py:12". */
  explain(node: Node): string;
  /** The places behind that, from the node back to where it gets this kind, or else the first of its kinds. */
  chainOf(node: Node, kind?: Kind): readonly Step[];
  /** The true divisions that the value comes of, as it is or through arithmetic, nearest first. */
  quotientsIn(node: Node): readonly Maker[];
  /** The node of a place that is in this file. */
  nodeOf(maker: Maker): Node | undefined;
  /** Whether the call leads, within a few more, to one of the function with this dotted name outside the project. */
  leadsTo(node: Call, externalName: string): boolean;
  /** The pins of the file, in order. */
  readonly pins: readonly Pin[];
  /** The pin that stands on the very value of this expression or augmented assignment. */
  pinOn(node: Node): Pin | undefined;
  /** Everything that may be done with the value after this expression gives it. */
  usesOf(node: Expression): ReadonlySet<Use>;
  /** Whether this read of a variable may see the value that this binding of it gave. */
  maySee(read: Name, binding: Name): boolean;
  classOf(node: ClassDef): ClassInfo;
  callsOf(node: FunctionDef | AsyncFunctionDef | Lambda): Calls;
  /** Whether running `code`, with all that it calls, may add to or remove from the container that `value` is. */
  mayResize(value: Expression, code: readonly Node[]): boolean;
  /** The classes of the project whose own bodies bind the name. */
  classesDefining(name: string): readonly ClassInfo[];
  /** Whether another module reads this global of the file, by importing it or as an attribute. */
  isUsedElsewhere(name: string): boolean;
  /** The dotted name outside the project that the value is, through any aliases and re-exports. */
  externalName(node: Expression): string | undefined;
  /** All such names that it may be. */
  externalNames(node: Expression): readonly string[];
  /** The dotted names outside the project, such as `signal.SIGINT`, whose values may come here. */
  libraryNamesBehind(node: Expression): readonly string[];
  /** Whether the function of the library with this dotted name takes only an integer at this place of its arguments. */
  takesInteger(externalName: string, place: number): boolean;
  /** Whether the place is the parameter's default, or is written in a call that can be of no other function. */
  passesDirectly(maker: Maker, parameter: Node): boolean;
  /** Whether the value goes on, as it is or through arithmetic, to where only an integer will do. */
  mustBeInteger(node: Node): boolean;
  /** Whether the only integer that it can be is a literal 0, such as a sum starts from. */
  isIntegerOnlyAsZero(node: Node): boolean;
  /** Whether the call may let a StopIteration out of a function of the project. */
  mayStop(node: Call): boolean;
  /** Whether the value is a string that ends in a newline. */
  endsLine(node: Expression): Certainty;
  /** Whether the integer is a `long` of Python 2. */
  isLong(node: Expression): Certainty;
  /** Whether the string becomes a pattern of `re`, or part of one. */
  becomesPattern(node: Expression): Certainty;
  /** Whether any module of the project reads, or assigns, an attribute of this name, on whatever object. */
  hasAttribute(name: string, use: "read" | "assigned"): boolean;
  /** Whether the project has the literal `"next"`, with which it may look that method up. */
  readonly isNextNamedInString: boolean;
  /** Whether the project has a format such as `"u'%s'"`, with which it writes what Python 2's `repr` did. */
  readonly spellsOldReprs: boolean;
  /** Which of the file's Python 2 `str` values become bytes, and where they are converted. */
  readonly strings: StringFlow;
}

/** How the bytes of a Python 2 `str` are held as text. */
export type Encoding = "ascii" | "utf-8" | "latin-1";

/** A place where a value passes from text to bytes, or back. */
export interface StringConversion<Place extends Node = Expression> {
  readonly node: Place;
  readonly to: "bytes" | "text";
  readonly encoding: Encoding;
  /** For UTF-8: whether data that may be none has to come back as it was, which `surrogateescape` sees to. */
  readonly isLossless: boolean;
  /** Whether strings that are of that type already get here too. */
  readonly isMixed: boolean;
  /** Whether only a string can work here, so that the value is one even if its type is unknown. */
  readonly isString: boolean;
  /** For the receiver of a `decode`: whether it holds data from outside, which only that call knows the codec of. */
  readonly isEncoded: boolean;
  /** Whether it is the node's own result that is converted, before any variable holds it. */
  readonly isResult: boolean;
  /** Why the value has one type before this place and the other after it, with the places that need each. */
  readonly reason: string;
  /** The chains to those two places. */
  readonly chains: { readonly before: readonly Step[]; readonly after: readonly Step[] };
}

/** A file's mode that comes from a variable. */
export interface FileMode {
  /** The literals that are known to get there. */
  readonly known: readonly string[];
  /** Whether it can be nothing else. */
  readonly isComplete: boolean;
  /** Whether those literals serve for nothing else, so that they can be changed where they stand. */
  readonly isEditable: boolean;
}

/** Which of a file's Python 2 `str` values become bytes. The rest become text. */
export interface StringFlow {
  /** Whether the value is bytes, after any conversion of its own result. */
  isBytes(node: Node): boolean;
  /** Whether bytes are known to get to the value, if only beside text. */
  mayBeBytes(node: Node): boolean;
  /** What a test of this value for `str`, and not for `unicode`, has to ask for now. */
  testedType(node: Node): "bytes" | "text" | "both";
  /** Whether the value may come from somewhere unseen, and no test has shown that it is no text. */
  mayBeUnseenText(node: Node): boolean;
  /** Whether some value of this file is bytes, so that an unknown one may well be too. */
  readonly hasBytes: boolean;
  /** Whether what a test for `str` lets through of this value is bytes. */
  narrowsToBytes(node: Node): boolean;
  /** For a function, or a value that is one: whether it returns bytes. */
  returnsBytes(node: Node): boolean;
  /** Whether the items of the container are bytes. */
  holdsBytes(node: Node): boolean;
  /** Whether the literal, `chr` or `%` itself must make bytes, whatever becomes of them. */
  makesBytes(node: Expression): boolean;
  /** For a call that opens a file or makes a StringIO: whether it carries bytes. Undefined for any other. */
  carriesBytes(node: Expression): boolean | undefined;
  /** Whether the value is a file or StringIO, and each that it may be carries bytes. */
  takesBytes(node: Expression): boolean;
  /** Whether the value may be a file or StringIO that carries text. */
  readsText(node: Expression): boolean;
  /** How the value, or the contents of the file that this call opens, is encoded where it is text. */
  encodingOf(node: Expression): Encoding;
  /** Whether that is UTF-8 through which data that is none has to come back as it was. */
  isLossless(node: Expression): boolean;
  /**
   * Why the string is what it is: "bytes, because it reaches `struct.unpack` at codec.py:41". For a file, a container or
   * a class, it is about what that holds. `type` picks, where the node has strings of both types.
   */
  explain(node: Node, type?: "bytes" | "text"): string;
  /** The places behind that, from the node to the one that the reason names. */
  chainOf(node: Node, type?: "bytes" | "text"): readonly Step[];
  /** The places of this file where a value has to be encoded or decoded. */
  readonly conversions: readonly StringConversion[];
  /** The parameters that their function converts as it starts, since its callers may give either type. */
  readonly parameterConversions: readonly StringConversion<Arg>[];
  /** For a call that opens a file in a mode that is no literal of the call: what is known of that mode. */
  modeOf(call: Expression): FileMode | undefined;
  /** For a literal that is nothing but the mode of files: whether those carry bytes. */
  opensBytes(literal: Expression): boolean | undefined;
}
