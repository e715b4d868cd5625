import { BASIC_RULES } from "./basic-rules.js";
import { CONTAINER_RULES } from "./container-rules.js";
import { FORMAT_RULES } from "./format-rules.js";
import type { ResultRules } from "./library-call.js";
import { OUTPUT_RULES } from "./output-rules.js";
import { RECORD_RULES } from "./record-rules.js";
import { REFLECTION_RULES } from "./reflection-rules.js";
import { STRING_RULES } from "./string-rules.js";

/** Every name that a row can use in its result and its effects. */
export const RESULT_RULES: ResultRules = {
  ...BASIC_RULES,
  ...CONTAINER_RULES,
  ...STRING_RULES,
  ...FORMAT_RULES,
  ...REFLECTION_RULES,
  ...RECORD_RULES,
  ...OUTPUT_RULES,
};
