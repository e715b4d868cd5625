import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import tseslint from "typescript-eslint";

/** The folders of src/, top first. Each imports only from those after it. */
const LAYERS = [
  "cli",
  "testing",
  "report",
  "batch",
  "trace",
  "convert",
  "audit",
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
      regex: "^(\\.\\./)+(analysis/|engine/(?!api\\.js$))",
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

/** The folders of the analysis, in the same way. */
const NESTED_LAYERS = {
  analysis: ["flow", "dialect", "guards", "modules", "scopes", "stubs", "language"],
  "analysis/flow": ["queries", "strings", "solving", "lowering", "declarations", "library", "model"],
  "analysis/flow/solving": ["operations", "results", "state"],
};

const NESTED_ZONES = Object.entries(NESTED_LAYERS).flatMap(([parent, folders]) =>
  folders.slice(1).map((folder, index) => ({
    target: `src/${parent}/${folder}`,
    from: folders.slice(0, index + 1).map((above) => `src/${parent}/${above}`),
    message: `src/${parent}/${folder} imports only from the folders below it.`,
  })),
);

/** Their subject is how code is spelled: its tokens, white space, comments and first line. */
const SPELLING_FIXERS = [
  "core/pins",
  "syntax/bare-expressions",
  "syntax/except",
  "syntax/indentation",
  "syntax/number-literals",
  "syntax/shebang",
  "syntax/tuple-parameters",
  "idioms/comma-spacing",
];

const TEXT_IS_NO_EVIDENCE = "Source text holds comments and spacing, which are no evidence. Ask the tree or the types.";
const NAME_IS_NO_EVIDENCE = "How a variable is spelled is no evidence. Ask for its binding or its type.";

/** What fixers and the solver's rules must not go by. */
const GUESSES = [
  { selector: "CallExpression[callee.object.name='ctx'][callee.property.name='text']", message: TEXT_IS_NO_EVIDENCE },
  { selector: "MemberExpression[object.property.name='index'][property.name='text']", message: TEXT_IS_NO_EVIDENCE },
  {
    selector:
      "CallExpression[callee.property.name=/^(test|exec)$/] > MemberExpression.arguments[property.name=/^(id|arg)$/]",
    message: NAME_IS_NO_EVIDENCE,
  },
  {
    selector: "BinaryExpression[left.property.name=/^(id|arg)$/][right.value=/^(self|cls|klass|req|request)$/]",
    message: NAME_IS_NO_EVIDENCE,
  },
];

const NODE_GLOBALS = ["Buffer", "URL", "clearTimeout", "console", "performance", "process", "setTimeout"];

export default defineConfig(
  { ignores: ["dist", "tests/fixtures", "tests/audit"] },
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
  {
    files: ["src/**"],
    plugins: { "import-x": importX },
    // Imports name `x.js` for `x.ts`. Without these settings the rule follows none of them, and says nothing.
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
    },
    rules: {
      "import-x/no-cycle": ["error", { includeTypes: true, ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { zones: NESTED_ZONES }],
    },
  },
  LAYERS.map(layerRules),
  {
    files: [
      "src/fixers/**",
      "src/audit/**",
      "src/analysis/guards/**",
      "src/analysis/flow/{lowering,solving,strings}/**",
    ],
    ignores: SPELLING_FIXERS.map((name) => `src/fixers/${name}.ts`),
    rules: { "no-restricted-syntax": ["error", ...GUESSES] },
  },
);
