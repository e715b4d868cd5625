import type { BinaryOperator } from "../../../cst/nodes.js";

/**
 * A module is lowered to facts. Each fact is a numbered slot that holds a value, with an operation that says where the
 * value comes from. OPERANDS lists what each operation takes. Slot 0, string 0 and list 0 mean "none".
 */
export const enum Op {
  /** Holds whatever its edges bring. */
  Merge,
  Constant,
  Parameter,
  /** Its body is the slots from here to its result. */
  Function,
  /** What a function returns. */
  Result,
  Class,
  /** A name in a class or module. */
  Member,
  Import,
  /** `from module import *`. */
  ImportAll,
  /** A name that the module does not bind. */
  Unbound,
  Attribute,
  SetAttribute,
  Call,
  /** The arguments `name=value`, `*value` and `**value`. */
  Keyword,
  Star,
  DoubleStar,
  Index,
  Slice,
  SetIndex,
  /** Puts an element or a key in a container. */
  Add,
  /** `item in container`. */
  Contains,
  /** What looping over a value gives, or unpacking it. */
  Element,
  Binary,
  Unary,
  Container,
  Tuple,
  /** The part of a value that has certain kinds. */
  Narrow,
  /** The part of a value that is, or is not, an instance of a class. */
  NarrowClass,
  /** What `with manager` gives. */
  Enter,
  /** An instance of a class, such as `except` catches. */
  InstanceOf,
  Property,
  /** A method as its decorator leaves it: a property, if that makes descriptors. */
  Decorate,
  /** A function as a static method or a class method. */
  Rebind,
  /** A name in a class's body, as reading it through an instance or the class gives it. */
  Bind,
  ClassOf,
  /** `super(class, ...)`. */
  Super,
  Compare,
  /** A value is printed, or returned by a method that has to give text. */
  Show,
  /** A value of which a pin, a type hint or a docstring gives the type. The sample is a value of that type. */
  Declared,
  /** A function has a decorator. The wrapper is a call of that, with something unknown in the function's place. */
  Wrap,
  /** The code raises if the value is `unicode`. */
  RefuseUnicode,
}

/** Who declares a type, from the one that counts most. */
export const enum Authority {
  Pin,
  /** A type comment or an annotation. */
  TypeHint,
  Docstring,
}

/** An Authority takes the low bits of its operand. Above them a pin has its index. */
export const AUTHORITY_BITS = 2;

/** What an operand's number means. Linking renumbers all but the plain ones. */
export const enum Operand {
  Plain,
  Slot,
  Text,
  List,
}

const { Plain, Slot, Text, List } = {
  Plain: Operand.Plain,
  Slot: Operand.Slot,
  Text: Operand.Text,
  List: Operand.List,
};

/** The operands of each operation, three at most, in the order in which it is given them. `Facts` reads them. */
export const OPERANDS: Readonly<Record<Op, Readonly<Record<string, Operand>>>> = {
  [Op.Merge]: { name: Text },
  [Op.Constant]: { kinds: Plain, originOrNumberFlags: Plain, text: Text },
  [Op.Parameter]: { defaultOrClass: Slot, name: Text, role: Plain },
  [Op.Function]: { flags: Plain, parameters: List, result: Slot },
  [Op.Result]: { functionName: Text },
  [Op.Class]: { name: Text, bases: List, members: List },
  [Op.Member]: { value: Slot, name: Text },
  [Op.Import]: { dottedName: Text, path: Text, packagesUp: Plain },
  [Op.ImportAll]: { module: Slot },
  [Op.Unbound]: { name: Text },
  [Op.Attribute]: { object: Slot, name: Text, flags: Plain },
  [Op.SetAttribute]: { object: Slot, name: Text, value: Slot },
  [Op.Call]: { callee: Slot, arguments: List },
  [Op.Keyword]: { value: Slot, name: Text },
  [Op.Star]: { value: Slot },
  [Op.DoubleStar]: { value: Slot },
  [Op.Index]: { container: Slot, key: Slot, position: Plain },
  [Op.Slice]: { sequence: Slot, start: Plain, end: Plain },
  [Op.SetIndex]: { container: Slot, key: Slot, value: Slot },
  [Op.Add]: { container: Slot, item: Slot },
  [Op.Contains]: { container: Slot, item: Slot, comparator: Plain },
  [Op.Element]: { iterable: Slot, position: Plain, skipsInstances: Plain },
  [Op.Binary]: { left: Slot, right: Slot, operatorAndFlags: Plain },
  [Op.Unary]: { value: Slot, specialMethod: Text },
  [Op.Container]: { kind: Plain, elements: Slot, values: Slot },
  [Op.Tuple]: { items: List },
  [Op.Narrow]: { value: Slot, allowedKinds: Plain },
  [Op.NarrowClass]: { value: Slot, testedClass: Slot, holds: Plain },
  [Op.Enter]: { manager: Slot },
  [Op.InstanceOf]: { classes: Slot },
  [Op.Property]: { getter: Slot, setter: Slot },
  [Op.Decorate]: { decorator: Slot, method: Slot },
  [Op.Rebind]: { function: Slot, isClassMethod: Plain },
  [Op.Bind]: { member: Slot, assigned: Slot, isThroughInstance: Plain },
  [Op.ClassOf]: { value: Slot },
  [Op.Super]: { class: Slot },
  [Op.Compare]: { left: Slot, right: Slot, comparator: Plain },
  [Op.Show]: { value: Slot, file: Slot, isReturned: Plain },
  [Op.Declared]: { value: Slot, sample: Slot, authorityAndPin: Plain },
  [Op.Wrap]: { wrapper: Slot, function: Slot },
  [Op.RefuseUnicode]: { value: Slot },
};

/** What is known of an integer or bool that is a constant, as bits. */
export const enum NumberLiteral {
  Zero = 1,
  Negative = 2,
  Long = 4,
}

/** What a Python 2 `str` is, where it is made. */
export const enum Origin {
  /** A literal that serves as text or as bytes. */
  Literal,
  /** A literal with escapes that are no text: `"\x89PNG"`. */
  BinaryLiteral,
  /** A literal with control codes, but all ASCII: `"\0"`. */
  ControlLiteral,
  /** A literal with characters beyond ASCII. */
  NonAsciiLiteral,
  /** What is bytes in Python 3: arbitrary ones, ones that may well be encoded text, and ones that are all ASCII. */
  Binary,
  Data,
  Ascii,
  /** What is text in Python 3. */
  Text,
  /** What `chr` gives. */
  Character,
  /** The contents of a file, by its mode, and of a StringIO. */
  TextFile,
  BinaryFile,
  Buffer,
  /** A pickle: binary now, but ASCII when the code was written, and so often kept among text. */
  Pickle,
  /** What `encode` gives, in a codec that old code used only to turn `unicode` into `str`. */
  Encoded,
  /** A literal whose escapes spell text in UTF-8: `"caf\xc3\xa9"`. */
  EncodedLiteral,
  /** A literal that is one escape beyond ASCII, as in a table of characters: `"\xe9"`. */
  CharacterLiteral,
  /** A literal with both NULs and high bytes, which no text has, or a byte order mark. */
  RawLiteral,
  /** What passes through one mention of `sys.stdin` or `sys.stdout`. */
  Standard,
  /** What stands in for a value that is declared to be bytes, to be text, or to be the `str` of whichever Python. */
  DeclaredBytes,
  DeclaredText,
  DeclaredStr,
  /** A plain literal that ends as the name of a binary file does: `"logo.png"`. */
  BinaryFileName,
  /** What the instances of a subclass of `str` are. */
  Subclass,
  /** Bytes that were wrapped in some format, and are as likely to be no text as to be that: a field, decoded Base64. */
  Payload,
}

export const enum Role {
  Positional,
  KeywordOnly,
  Rest,
  Keywords,
  /** `self` and `cls`, which are of the method's class or a subclass, whoever calls. */
  Instance,
  Class,
}

export const enum FunctionFlag {
  /** Defined inside a function, or a lambda. */
  Inner = 1,
  /** Code outside the project may call it by name. */
  Public = 2,
  /** Every call of it is in plain sight. */
  Local = 4,
  /** It has a decorator that is taken to leave its arguments and result alone, numbers aside. */
  Decorated = 8,
  /** Outside any `try`, it raises StopIteration or advances an iterator, and it is no generator. */
  Stops = 16,
  /** It returns a call of `property`. */
  MakesProperty = 32,
}

export const enum AttributeFlag {
  Called = 1,
  /** It may name a base class, and so is resolved before the classes are. */
  Early = 2,
  /** It is called with no argument, or with a string literal first, as the codec of an `encode` or `decode` is. */
  MayNameCodec = 4,
  /** An `encode` or `decode` within a `try`, which may be there to learn from its failure. */
  Attempted = 8,
}

export const enum BinaryFlag {
  Operator = 15,
  InPlace = 16,
  TrueDivision = 32,
  /** What the text shows of an exponent's sign. */
  Negative = 64,
  Natural = 128,
}

export const OPERATORS: readonly BinaryOperator[] = "+ - * / // % ** @ << >> & | ^".split(" ") as BinaryOperator[];
/** It is among a module's strings if the module has the literal `"next"`. */
export const NEXT_IN_STRING = '"next"';
/** In place of an index, or a bound of a slice, that is no integer literal. */
export const NO_POSITION = 0x7fffffff;
/** In place of the end of a slice that has none. */
export const TO_THE_END = NO_POSITION - 1;
/** In place of an Import's count of packages: its `*` takes private names too. */
export const SEES_EVERY_NAME = -1;

/** Whether a slot of this op holds the part of its subject that passes a test. */
export function isNarrowing(op: Op): boolean {
  return op === Op.Narrow || op === Op.NarrowClass;
}

/** All that the solver needs of one module. It is plain data, to be sent between threads. */
export interface ModuleFacts {
  readonly path: string;
  readonly moduleName: string;
  /** FACT_SIZE integers for each slot. */
  readonly slots: Int32Array;
  /** Pairs of slots: the value of the first flows into the second. */
  readonly edges: Int32Array;
  /** Lists of slots, each after its length. */
  readonly lists: Int32Array;
  /** The list of the Members that are its globals. */
  readonly globals: number;
  /** The names in `__all__`, if that is a plain list. */
  readonly exported: readonly string[] | undefined;
  readonly strings: readonly string[];
  /** The slot of each node, by serial. */
  readonly nodeSlots: Int32Array;
  /** Pairs of a slot and the kinds that a real run saw there. */
  readonly observed: readonly number[];
}
