// The bounds that keep the analysis near linear. What is read through a value that is past one is unknown. What is
// passed or assigned through it reaches only the objects that it still knows, as if the rest came from outside.

/** The functions, classes and containers that one value can point to. */
export const MAX_OBJECTS = 24;
/** The items of a tuple that are known by position. */
export const MAX_TUPLE_ITEMS = 32;
/** The entries of a dict display whose values are known by key. A dict can gain as many again. */
export const MAX_KEYED_ENTRIES = 32;
/** The arguments in a `*rest` that are known by position. */
export const MAX_PLACED_ARGUMENTS = 6;
/** The overrides of one method that a call reaches, where they are too many to be its objects. */
export const MAX_OVERRIDES = 200;
/** How deep the items of two containers that are compared are paired. */
export const MAX_COMPARISON_DEPTH = 3;
/** The containers on each side of a comparison whose items are each paired with each. */
export const MAX_COMPARED_OBJECTS = 3;
/** How deep within containers a declared type or a pin holds. */
export const MAX_DECLARED_DEPTH = 3;
/** The strings that all get one codec because they meet. Among more, raw data decides only where it flows. */
export const MAX_STRINGS_PER_CODEC = 5000;
/** The classes that may define a name, if an attribute of an unknown object is to be taken for one of theirs. */
export const MAX_GUESSED_CLASSES = 4;
/** The classes with that name among which those are looked for. */
export const MAX_SEARCHED_CLASSES = 200;
/** How deep the calls that Python makes unseen may nest: callbacks, special methods, constructors. */
export const MAX_DERIVATION_DEPTH = 4;
/** The places that one value is followed to, in search of its uses or its sources. */
export const MAX_FOLLOWED_SLOTS = 400;
/** The operations looked into for an operand that is a `long`. */
export const MAX_FOLLOWED_OPERATIONS = 20;
/** The functions looked into for a change of a container's size. */
export const MAX_FOLLOWED_CALLS = 200;
/** How many calls deep a call of the library is looked for. */
export const MAX_CALL_DEPTH = 3;
/** The values looked at in search of the pattern or format from which an object was compiled. */
export const MAX_STEPS_TO_COMPILATION = 30;
/** The values looked at in search of the origin of one. */
export const MAX_EXPLAINED_SLOTS = 2000;
/** The values looked at in search of the places that make a string, which the audit asks for at every operation. */
export const MAX_STEPS_TO_SOURCE = 500;
/** The places that a pinned value is followed to. One that gets further is taken to reach every file. */
export const MAX_PINNED_SLOTS = 20_000;
/** The ancestors of one class. */
export const MAX_ANCESTORS = 64;
/** The parts of a dotted name outside the project. */
export const MAX_NAME_PARTS = 4;
/** The alternatives of an `or` that are each followed for what they say of a variable. */
export const MAX_NARROWED_ALTERNATIVES = 4;
/** How deep expressions may nest, chains of operators and calls aside. */
export const MAX_EXPRESSION_DEPTH = 300;
