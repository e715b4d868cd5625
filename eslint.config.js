import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** The folders of src/, top first. Each imports only from those after it. */
const LAYERS = [
  "cli",
  "testing",
  "report",
  "batch",
  "trace",
  "convert",
  "fixers",
  "engine",
  "analysis",
  "cst",
  "source",
];
/** From here down nothing touches files or the terminal, which keeps modernize() a pure function. */
const FIRST_PURE_LAYER = LAYERS.indexOf("convert");

function layerRules(layer, depth) {
  const patterns = [];
  if (depth > 0) {
    const above = LAYERS.slice(0, depth).join("|");
    patterns.push({ regex: `^(\\.\\./)+(${above})/`, message: `src/${layer} imports only from the layers below it.` });
  }
  const isPure = depth >= FIRST_PURE_LAYER;
  if (isPure) {
    patterns.push({
      regex: "^(node:)?(fs|child_process|os|process|readline|tty|worker_threads|net|http)(/|$)",
      message: `src/${layer} touches neither files nor the terminal.`,
    });
  }
  if (layer === "fixers") {
    patterns.push({
      regex: "^(\\.\\./)+engine/(?!api\\.js$)",
      message: "Built-in fixers use the same contract as a user's: engine/api.js.",
    });
  }
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": isPure ? ["error", "process", "console"] : "off",
    },
  };
}

const NODE_GLOBALS = ["Buffer", "URL", "clearTimeout", "console", "performance", "process", "setTimeout"];

export default defineConfig(
  { ignores: ["dist", "tests/fixtures"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: Object.fromEntries(NODE_GLOBALS.map((name) => [name, "readonly"])) },
    // Indexing is checked (noUncheckedIndexedAccess), so `!` is how hot loops state a bound they have tested.
    rules: { "@typescript-eslint/no-non-null-assertion": "off", eqeqeq: "error" },
  },
  {
    files: ["src/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  LAYERS.map(layerRules),
);
