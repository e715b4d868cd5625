// Nesting is bounded so that no file can exhaust the stack. Flat chains (`elif`, `a + b + c`, `a.b().c`) are not.

/** As in CPython. */
export const MAX_BRACKET_DEPTH = 200;
/** As in CPython. */
export const MAX_INDENT_DEPTH = 100;
/** Brackets, right operands, unary operators, lambdas and conditional expressions, counted together. */
export const MAX_EXPRESSION_DEPTH = 500;
