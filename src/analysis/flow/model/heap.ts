// The abstract objects that a value can point to. One stands for all that a place in the code makes.
import { countedAt, type IntList } from "./int-list.js";
import { CLASS, EXTERNAL, FILE, FUNCTION, INSTANCE, MODULE, TUPLE } from "./kinds.js";

export const enum ObjectKind {
  Function,
  /** A function whose first parameter is taken. */
  BoundMethod,
  StaticMethod,
  Class,
  Instance,
  /** What `super` gives: the ancestors of its class are searched. */
  Super,
  Module,
  /** Something outside the project, of which only the dotted name is known. */
  External,
  /** A method that the library's tables describe, with its receiver. */
  LibraryMethod,
  Property,
  Container,
  /** A tuple whose items are known by position. */
  Tuple,
  /** A file or a StringIO. */
  Stream,
}

const enum Field {
  Kind,
  ValueKind,
  First,
  Second,
  Third,
  Singleton,
  Count,
}

/** How many integers one object takes. */
export const OBJECT_SIZE: number = Field.Count;

/** The objects of a project, with a constructor and accessors for each kind. Object 0 means "none". */
export class Heap {
  constructor(
    private readonly objects: IntList,
    private readonly sets: IntList,
    private readonly lists: IntList,
    private readonly texts: readonly string[],
  ) {}

  kindOf(object: number): ObjectKind {
    return this.read(object, Field.Kind);
  }

  /** The bit, from kinds.ts, of a value that is this object. */
  valueKind(object: number): number {
    return this.read(object, Field.ValueKind);
  }

  /** The set that holds just this object. */
  singleton(object: number): number {
    return this.read(object, Field.Singleton);
  }

  // Function, BoundMethod and StaticMethod

  newFunction(fn: number): number {
    return this.add(ObjectKind.Function, FUNCTION, fn);
  }

  newBoundMethod(fn: number): number {
    return this.add(ObjectKind.BoundMethod, FUNCTION, fn);
  }

  newStaticMethod(wrapped: number): number {
    return this.add(ObjectKind.StaticMethod, FUNCTION, this.functionSlot(wrapped), wrapped);
  }

  /** Whether it is one of these three, and so has code in the project. */
  isFunction(object: number): boolean {
    return this.kindOf(object) <= ObjectKind.StaticMethod;
  }

  functionSlot(object: number): number {
    return this.read(object, Field.First);
  }

  wrappedFunction(staticMethod: number): number {
    return this.read(staticMethod, Field.Second);
  }

  // Class, Instance and Super

  newClassOrInstance(kind: ObjectKind.Class | ObjectKind.Instance, classId: number, isOpen: boolean): number {
    return this.add(kind, kind === ObjectKind.Class ? CLASS : INSTANCE, classId, Number(isOpen));
  }

  newSuper(classId: number): number {
    return this.add(ObjectKind.Super, INSTANCE, classId);
  }

  classId(object: number): number {
    return this.read(object, Field.First);
  }

  /** Whether it stands for the subclasses too. */
  isOpen(object: number): boolean {
    return this.read(object, Field.Second) === 1;
  }

  // Module and External

  newModule(index: number): number {
    return this.add(ObjectKind.Module, MODULE, index);
  }

  moduleIndex(module: number): number {
    return this.read(module, Field.First);
  }

  newExternal(nameId: number): number {
    return this.add(ObjectKind.External, EXTERNAL, nameId);
  }

  externalName(external: number): string {
    return this.texts[this.read(external, Field.First)]!;
  }

  // LibraryMethod

  newLibraryMethod(receiver: number, rowId: number, attribute: number): number {
    return this.add(ObjectKind.LibraryMethod, FUNCTION, receiver, rowId, attribute);
  }

  receiver(method: number): number {
    return this.read(method, Field.First);
  }

  /** Its name in the tables, such as `str.split`. */
  methodRow(method: number): string {
    return this.texts[this.read(method, Field.Second)]!;
  }

  /** The Attribute slot that read it. */
  methodAttribute(method: number): number {
    return this.read(method, Field.Third);
  }

  // Property

  newProperty(getter: number, setter: number): number {
    return this.add(ObjectKind.Property, INSTANCE, getter, setter);
  }

  getter(property: number): number {
    return this.read(property, Field.First);
  }

  setter(property: number): number {
    return this.read(property, Field.Second);
  }

  // Container

  newContainer(kind: number, elements: number, unkeyedValues: number, allValues: number): number {
    return this.add(ObjectKind.Container, kind, elements, unkeyedValues, allValues);
  }

  /** What looping over it gives: a dict's keys, and a Stream's contents. */
  elements(container: number): number {
    return this.read(container, Field.First);
  }

  /** The values that a dict, or a `*rest`, holds under no known key. */
  unkeyedValues(container: number): number {
    return this.read(container, Field.Second);
  }

  allValues(container: number): number {
    return this.read(container, Field.Third);
  }

  // Tuple

  newTuple(itemList: number, fieldNamesId: number = 0): number {
    return this.add(ObjectKind.Tuple, TUPLE, itemList, fieldNamesId);
  }

  items(tuple: number): number[] {
    return countedAt(this.lists.items, this.read(tuple, Field.First));
  }

  /** Those of a named tuple, with blanks between them. Empty for any other. */
  fieldNames(tuple: number): string {
    return this.texts[this.read(tuple, Field.Second)]!;
  }

  // Stream

  newStream(contents: number, modeId: number, opener: number): number {
    return this.add(ObjectKind.Stream, FILE, contents, modeId, opener);
  }

  mode(stream: number): string {
    return this.texts[this.read(stream, Field.Second)]!;
  }

  /** The call that opened it. */
  opener(stream: number): number {
    return this.read(stream, Field.Third);
  }

  /** The slots of what looping over an object of any kind gives. */
  contentsOf(object: number): number[] {
    const kind = this.kindOf(object);
    if (kind === ObjectKind.Tuple) return this.items(object);
    return kind === ObjectKind.Container || kind === ObjectKind.Stream ? [this.elements(object)] : [];
  }

  private read(object: number, field: Field): number {
    return this.objects.items[object + field]!;
  }

  private add(kind: ObjectKind, valueKind: number, first: number, second: number = 0, third: number = 0): number {
    const object = this.objects.extend(Field.Count);
    const set = this.sets.extend(2);
    this.sets.items[set] = 1;
    this.sets.items[set + 1] = object;
    const { items } = this.objects;
    items[object + Field.Kind] = kind;
    items[object + Field.ValueKind] = valueKind;
    items[object + Field.First] = first;
    items[object + Field.Second] = second;
    items[object + Field.Third] = third;
    items[object + Field.Singleton] = set;
    return object;
  }
}
