import type { Check } from "../check.js";

export const REFUSAL_CHECKS: readonly Check[] = [];
