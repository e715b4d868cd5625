import type { Fixer } from "../../engine/api.js";
import { conditional } from "./conditional.js";
import { setDisplays } from "./set-displays.js";
import { sorted } from "./sorted.js";
import { objectBase } from "./object-base.js";
import { plainSuper } from "./super.js";
import { typeTests } from "./type-tests.js";
import { whileTrue } from "./while-true.js";

export const IDIOM_FIXERS: readonly Fixer[] = [
  whileTrue,
  typeTests,
  objectBase,
  plainSuper,
  sorted,
  conditional,
  setDisplays,
];
