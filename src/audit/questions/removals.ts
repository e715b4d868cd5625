// Which Pythons lack a module, builtin or name of the library, and what to write for it.
import { DISSOLVED_MODULES, MOVED_MODULES, type Move } from "../../fixers/stdlib/tables/moved-modules.js";
import { MOVED_NAMES } from "../../fixers/stdlib/tables/moved-names.js";
import { REMOVED_MODULES, type Removal } from "../../fixers/stdlib/tables/removed-modules.js";
import { REMOVED_NAMES } from "../../fixers/stdlib/tables/removed-names.js";
import type { Rewrite } from "../../fixers/stdlib/tables/rewrite.js";
import { REWRITES } from "../../fixers/stdlib/tables/rewrites.js";
import { LOST_NAMES, PRESENT_SINCE } from "../tables/library.js";
import { NO_RELEASE, type Releases, releasesFrom } from "./releases.js";

export interface Loss extends Removal {
  /** Qualified. A builtin's begins with `builtins.`. */
  readonly name: string;
  readonly lackedBy: Releases;
  /** The qualified name of what does the same work now, if one thing does. */
  readonly successor: string | undefined;
}

type Entry = Removal & { readonly successor?: string };

function ofMove({ to, removedIn = "3.0" }: Move): Entry {
  const successor = to.replace(/^:/, "builtins.").replace(":", ".");
  return { advice: `use ${successor.replace(/^builtins\./, "")}`, removedIn, successor };
}

function ofRewrite({ removedIn = "3.0", standIn, ...forms }: Rewrite): Entry {
  if (standIn ?? forms.helper)
    return { advice: "`unwart --from 2` writes a function that stands in for it", removedIn };
  const form = forms[2] ?? String(Object.values(forms)[0]);
  const spelled = form.replaceAll("@", "").replace(/\$(\d)/g, (_, place: string) => "abcd"[Number(place)]!);
  return { advice: `write it as \`${spelled}\``, removedIn };
}

function mapped<Value>(rows: Iterable<[string, Value]>, entryOf: (value: Value) => Entry): [string, Entry][] {
  return Array.from(rows, ([name, value]) => [name, entryOf(value)]);
}

/** Of two entries for a name, the later stands. */
function tableOf(entries: readonly (readonly [string, Entry])[]): ReadonlyMap<string, Loss> {
  const losses = entries.map(([name, entry]): [string, Loss] => {
    const present = PRESENT_SINCE.has(name) ? releasesFrom(PRESENT_SINCE.get(name)!) : NO_RELEASE;
    return [name, { successor: undefined, ...entry, name, lackedBy: releasesFrom(entry.removedIn) & ~present }];
  });
  return new Map(losses.filter(([, { lackedBy }]) => lackedBy !== NO_RELEASE));
}

/** A port renames the module, and leaves the name behind it: `html.parser.HTMLParseError`. */
function underNewModule([name, entry]: readonly [string, Entry]): [string, Entry][] {
  const dot = name.lastIndexOf(".");
  const module = name.slice(0, dot);
  const renamed = Object.hasOwn(MOVED_MODULES, module) ? MOVED_MODULES[module]!.to + name.slice(dot) : undefined;
  return renamed && renamed !== entry.successor ? [[renamed, entry]] : [];
}

const MODULES = tableOf([
  ...mapped(Object.entries(DISSOLVED_MODULES), (removedIn) => ({ advice: "use shutil or subprocess", removedIn })),
  ...mapped(Object.entries(MOVED_MODULES), ofMove),
  ...REMOVED_MODULES,
]);
const OLD_NAMES = [...mapped(REWRITES, ofRewrite), ...REMOVED_NAMES, ...mapped(MOVED_NAMES, ofMove)];
const NAMES = tableOf([...OLD_NAMES.flatMap(underNewModule), ...OLD_NAMES, ...LOST_NAMES]);

export const LOST_QUALIFIED_NAMES: readonly string[] = [...NAMES.keys(), ...MODULES.keys()];

/** Of the module, or else of the outermost package around it that is gone. */
export function lossOfModule(module: string): Loss | undefined {
  const parts = module.split(".");
  return parts.map((_, last) => MODULES.get(parts.slice(0, last + 1).join("."))).find(Boolean);
}

/** Of this very name, whatever became of its module. It may be a module in a package. */
export function lossOfName(qualified: string): Loss | undefined {
  return NAMES.get(qualified) ?? (qualified.includes(".") ? MODULES.get(qualified) : undefined);
}

/** The releases in which a dotted name leads nowhere. */
export function releasesLacking(qualified: string): Releases {
  return (lossOfName(qualified)?.lackedBy ?? NO_RELEASE) | (lossOfModule(qualified)?.lackedBy ?? NO_RELEASE);
}
