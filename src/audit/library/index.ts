import type { Check } from "../check.js";
import { absentOption } from "./absent-option.js";
import { clockStart } from "./clock-start.js";
import { configPercent } from "./config-percent.js";
import { emptyMatches } from "./empty-matches.js";
import { encodedParameter } from "./encoded-parameter.js";
import { hiddenModule } from "./hidden-module.js";
import { innerFlags } from "./inner-flags.js";
import { oldPickles } from "./old-pickles.js";
import { unflushedPipe } from "./unflushed-pipe.js";

export const LIBRARY_CHECKS: readonly Check[] = [
  absentOption,
  clockStart,
  configPercent,
  emptyMatches,
  encodedParameter,
  hiddenModule,
  innerFlags,
  oldPickles,
  unflushedPipe,
];
