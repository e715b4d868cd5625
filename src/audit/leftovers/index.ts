import type { Check } from "../check.js";

export const LEFTOVER_CHECKS: readonly Check[] = [];
