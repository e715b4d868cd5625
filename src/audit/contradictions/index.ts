import type { Check } from "../check.js";

export const CONTRADICTION_CHECKS: readonly Check[] = [];
