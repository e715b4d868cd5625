import { type Fixer } from "../../engine/api.js";
import { classicProxies } from "./classic-proxies.js";
import { floatDigits } from "./float-digits.js";
import { hasattr } from "./hasattr.js";

export const EXACT_FIXERS: readonly Fixer[] = [floatDigits, hasattr, classicProxies].map((fixer) => ({
  ...fixer,
  since: "3.0",
}));
