import type { Check } from "../check.js";

export const UNCONVERTED_CHECKS: readonly Check[] = [];
