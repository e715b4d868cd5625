import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import { defineFixer } from "../engine/define-fixer.js";
import type { Fixer } from "../engine/fixer.js";
import { UsageError } from "../engine/results.js";
import { codeOf, reasonOf } from "./file-errors.js";
import type { RunOptions } from "./options.js";

/** The name of the fixer that `--pattern` makes. */
export const RULE_NAME = "pattern";

interface PluginModule {
  readonly default?: Fixer | Fixer[];
}

/** The fixers that the modules export by default, and that of the rule. Each thread loads its own. Throws UsageError. */
export async function loadPlugins(specifiers: readonly string[], rule?: RunOptions["rule"]): Promise<Fixer[]> {
  const fixers = rule
    ? [defineFixer({ name: RULE_NAME, summary: `Replace ${rule.pattern} with ${rule.replacement}`, ...rule })]
    : [];
  for (const specifier of specifiers) {
    let exported: PluginModule["default"];
    try {
      exported = (await load(specifier)).default;
    } catch (error) {
      throw new UsageError(`cannot load the plugin ${specifier}: ${reasonOf(error)}`, { cause: error });
    }
    if (!exported) throw new UsageError(`the plugin ${specifier} has no default export`);
    fixers.push(...[exported].flat());
  }
  return fixers;
}

async function load(specifier: string): Promise<PluginModule> {
  if (!existsSync(specifier)) {
    if (/^[./]|\.[cm]?[jt]s$/.test(specifier)) throw new Error("there is no such file");
    return compile(`export { default } from ${JSON.stringify(specifier)};`);
  }
  const location = resolve(specifier);
  if (/\.[cm]?js$/.test(location) && isUnwartInstalledFor(location)) {
    try {
      return (await import(pathToFileURL(location).href)) as PluginModule;
    } catch (error) {
      // A `.js` file outside an ES package is taken for CommonJS.
      if (!(error instanceof SyntaxError) && codeOf(error) !== "ERR_MODULE_NOT_FOUND") throw error;
    }
  }
  return compile(`export { default } from ${JSON.stringify(location)};`);
}

function isUnwartInstalledFor(location: string): boolean {
  try {
    return Boolean(createRequire(location).resolve("unwart"));
  } catch {
    return false;
  }
}

/** Bundles a plugin in memory. That takes its types off, and lets it import the running unwart from anywhere. */
async function compile(contents: string): Promise<PluginModule> {
  const { build } = await import("esbuild");
  const ownApi: Plugin = {
    name: "unwart",
    setup: (bundler) =>
      bundler.onResolve({ filter: /^unwart$/ }, () => ({
        path: new URL("./index.js", import.meta.url).href,
        external: true,
      })),
  };
  const base = JSON.stringify(join(process.cwd(), "plugin.js"));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    banner: { js: `const require = (await import("node:module")).createRequire(${base});` },
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
    logLevel: "silent",
    plugins: [ownApi],
  });
  return (await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0]!.contents).toString("base64")}`
  )) as PluginModule;
}
