import type { Fixer } from "../../engine/api.js";
import { apply } from "./apply.js";
import { buffer } from "./buffer.js";
import { coerce } from "./coerce.js";
import { cmp } from "./cmp.js";
import { dictMethods } from "./dict-methods.js";
import { execfile } from "./execfile.js";
import { hasKey } from "./has-key.js";
import { input } from "./input.js";
import { mapAndFilter } from "./map-and-filter.js";
import { next } from "./next.js";
import { oldAttributes } from "./old-attributes.js";
import { rangeAndZip } from "./range-and-zip.js";
import { renamedBuiltins } from "./renamed-builtins.js";
import { sortCmp } from "./sort-cmp.js";

export const BUILTIN_FIXERS: readonly Fixer[] = [
  renamedBuiltins,
  apply,
  input,
  execfile,
  sortCmp,
  cmp,
  coerce,
  buffer,
  hasKey,
  dictMethods,
  rangeAndZip,
  mapAndFilter,
  next,
  oldAttributes,
];
