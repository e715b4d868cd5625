import type { Check } from "../check.js";

export const STRING_CHECKS: readonly Check[] = [];
