import type { BinaryOperator } from "../../../cst/nodes.js";

/**
 * A module is lowered to numbered slots, each of which holds a value. A slot has an operation, which says where its
 * value comes from, with up to three operands: `a`, `b` and `c`. Slot 0, string 0 and list 0 mean "none".
 */
export const enum Op {
  /** Holds whatever its edges bring. b: a name, if it is a variable's or attribute's. */
  Merge,
  /** a: kinds. b: its text, where a callee or subscript may need that. c: a string's Origin, or NumberLiteral. */
  Constant,
  /** a: the default, or for a receiver its class. b: name. c: Role. */
  Parameter,
  /** a: the result. b: parameters. c: FunctionFlag. Its body is the slots from here to its result. */
  Function,
  /** What a function returns. b: the function's name. */
  Result,
  /** a: name. b: bases. c: Members. */
  Class,
  /** A name in a class or module. a: value. b: name. c: 1 for a property. */
  Member,
  /** a: dotted name. b: its file, if in the project. c: how many packages to go up from there. */
  Import,
  /** `from a import *`. */
  ImportAll,
  /** A name that the module does not bind. b: name. */
  Unbound,
  /** a: object. b: name. c: AttributeFlag. */
  Attribute,
  /** a: object. b: name. c: value. */
  SetAttribute,
  /** a: callee. b: arguments, among which may be Keyword, Star and DoubleStar. */
  Call,
  /** a: value. b: name. */
  Keyword,
  Star,
  DoubleStar,
  /** a: container. b: key. c: the key's value if it is an integer literal, or NO_POSITION. */
  Index,
  /** a: sequence. b, c: the bounds where they are literals, or NO_POSITION. */
  Slice,
  /** a: container. b: key. c: value; none for `del`. */
  SetIndex,
  /** Puts b in the container a, as an element or key. */
  Add,
  /** `b in a`. */
  Contains,
  /** An element of a. c: its position when unpacked, or NO_POSITION. */
  Element,
  /** a: left. b: right. c: the index in OPERATORS, with BinaryFlag. A format's literal keeps its text. */
  Binary,
  /** a: operand. b: the name of its special method. */
  Unary,
  /** a: elements. b: a dict's values. c: kind. */
  Container,
  /** b: items. */
  Tuple,
  /** The part of a that has the kinds c. If those leave out "unknown", a test has shown the value to be of them. */
  Narrow,
  /** The part of a that is (c: 1) or is not (c: 0) an instance of the class b. */
  NarrowClass,
  /** What `with a` gives. */
  Enter,
  /** What `except a` catches. */
  Caught,
  /** a: getter. b: setter. */
  Property,
  /** The method b as the decorator a leaves it: a property, if that makes descriptors. */
  Decorate,
  /** The function a as a static (c: 0) or class (c: 1) method. */
  Rebind,
  /** The class attribute a, as reached through an instance (c: 1) or the class (c: 0). b: what is assigned to it. */
  Bind,
  /** The class of a. */
  ClassOf,
  /** `super(a, ...)`. */
  Super,
  /** a is compared with b, which is at index c of the comparators. */
  Compare,
  /** a is printed, to the file b if there is one. */
  Show,
}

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
  WordsLiteral,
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
  /** It has a decorator that is taken to leave its arguments and result alone. */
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
export const NO_POSITION = 0x7fffffff;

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

/** What `a`, `b` and `c` are, for each operation. */
export const OPERANDS: Readonly<Record<Op, readonly [Operand, Operand, Operand]>> = {
  [Op.Merge]: [Plain, Text, Plain],
  [Op.Constant]: [Plain, Text, Plain],
  [Op.Parameter]: [Slot, Text, Plain],
  [Op.Function]: [Slot, List, Plain],
  [Op.Result]: [Plain, Text, Plain],
  [Op.Class]: [Text, List, List],
  [Op.Member]: [Slot, Text, Plain],
  [Op.Import]: [Text, Text, Plain],
  [Op.ImportAll]: [Slot, Plain, Plain],
  [Op.Unbound]: [Plain, Text, Plain],
  [Op.Attribute]: [Slot, Text, Plain],
  [Op.SetAttribute]: [Slot, Text, Slot],
  [Op.Call]: [Slot, List, Plain],
  [Op.Keyword]: [Slot, Text, Plain],
  [Op.Star]: [Slot, Plain, Plain],
  [Op.DoubleStar]: [Slot, Plain, Plain],
  [Op.Index]: [Slot, Slot, Plain],
  [Op.Slice]: [Slot, Plain, Plain],
  [Op.SetIndex]: [Slot, Slot, Slot],
  [Op.Add]: [Slot, Slot, Plain],
  [Op.Contains]: [Slot, Slot, Plain],
  [Op.Element]: [Slot, Plain, Plain],
  [Op.Binary]: [Slot, Slot, Plain],
  [Op.Unary]: [Slot, Text, Plain],
  [Op.Container]: [Slot, Slot, Plain],
  [Op.Tuple]: [Plain, List, Plain],
  [Op.Narrow]: [Slot, Plain, Plain],
  [Op.NarrowClass]: [Slot, Slot, Plain],
  [Op.Enter]: [Slot, Plain, Plain],
  [Op.Caught]: [Slot, Plain, Plain],
  [Op.Property]: [Slot, Slot, Plain],
  [Op.Decorate]: [Slot, Slot, Plain],
  [Op.Rebind]: [Slot, Plain, Plain],
  [Op.Bind]: [Slot, Slot, Plain],
  [Op.ClassOf]: [Slot, Plain, Plain],
  [Op.Super]: [Slot, Plain, Plain],
  [Op.Compare]: [Slot, Slot, Plain],
  [Op.Show]: [Slot, Slot, Plain],
};

/** The fields of one slot in `ModuleFacts.slots`. */
export const enum Field {
  Op,
  A,
  B,
  C,
  Serial,
  Line,
  Uses,
  Count,
}

/** All that the solver needs of one module. It is plain data, to be sent between threads. */
export interface ModuleFacts {
  readonly path: string;
  readonly moduleName: string;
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
