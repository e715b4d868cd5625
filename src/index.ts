export * from "./engine/api.js";
export { parse, type ParseOptions } from "./cst/parse.js";
export { print } from "./cst/print.js";
export { PythonSyntaxError } from "./cst/syntax-error.js";
