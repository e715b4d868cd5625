// The bounds that keep the analysis near linear. What is read through a value that is past one is unknown. What is
// passed or assigned through it reaches only the objects that it still knows, as if the rest came from outside.

/** The functions, classes and containers that one value can be told to be. */
export const MOST_OBJECTS = 24;
/** The items of a tuple that are known by position. */
export const MOST_TUPLE_ITEMS = 32;
/** The entries of a dict display whose values are known by key. */
export const MOST_KEYED_ENTRIES = 32;
/** The arguments in a `*rest` that are known by position. */
export const MOST_PLACED_ARGUMENTS = 6;
/** The overrides of one method that a call reaches, where they are too many to be its objects. */
export const MOST_OVERRIDES = 200;
/** How deep the items of two containers that are compared are paired, and of how many containers on each side. */
export const DEEPEST_COMPARISON = 3;
export const MOST_COMPARED_OBJECTS = 3;
/** The strings that all get one encoding because they meet. Among more, raw data decides only where it flows. */
export const MOST_STRINGS_ALIKE = 5000;
/** The classes that may define a name, if an attribute of an unknown object is to be taken for one of theirs. */
export const MOST_NAMESAKES = 4;
/** How deep the calls that Python makes unseen may nest: callbacks, special methods, constructors. */
export const DEEPEST_DERIVATION = 4;
/** The places that one value is followed to, in search of its uses. */
export const MOST_FOLLOWED_SLOTS = 400;
/** The ancestors of one class. */
export const MOST_ANCESTORS = 64;
/** The parts of a dotted name outside the project. */
export const MOST_NAME_PARTS = 4;
/** The alternatives of an `or` that are each followed for what they say of a variable. */
export const MOST_NARROWED_ALTERNATIVES = 4;
/** How deep expressions may nest, chains of operators and calls aside. */
export const DEEPEST_EXPRESSION = 300;
/** The values looked at in search of the origin of one. */
export const MOST_EXPLAINED_SLOTS = 2000;
/** The functions looked into for a change of a container's size. */
export const MOST_FOLLOWED_CALLS = 200;
