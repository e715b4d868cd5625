import type { Node } from "../cst/nodes.js";
import type { Context } from "./context.js";
import type { Fixer } from "./fixer.js";
import type { Job, RunSettings } from "./job.js";

export interface Visit {
  readonly fixer: Fixer;
  readonly visitor: (node: Node, ctx: Context) => void;
}

/** The fixers that run on files of one dialect. */
export interface Roster {
  readonly names: ReadonlySet<string>;
  readonly visits: ReadonlyMap<string, readonly Visit[]>;
}

const rosters = new WeakMap<RunSettings, Map<string, Roster>>();

export function rosterFor({ settings, dialect, basis }: Job): Roster {
  let known = rosters.get(settings);
  if (!known) rosters.set(settings, (known = new Map()));
  const isUnsure = basis === "unsure";
  const key = isUnsure ? basis : String(dialect);
  let roster = known.get(key);
  if (!roster) {
    const runs = (fixer: Fixer): boolean =>
      fixer.dialect === undefined ||
      (fixer.dialect === dialect && (!isUnsure || (fixer.whenUnsure ?? "skip") !== "skip"));
    known.set(key, (roster = makeRoster(settings.fixers.filter(runs))));
  }
  return roster;
}

function makeRoster(fixers: readonly Fixer[]): Roster {
  const visits = new Map<string, Visit[]>();
  for (const fixer of fixers) {
    for (const [kind, visitor] of Object.entries(fixer.visit)) {
      const visit = { fixer, visitor: visitor as Visit["visitor"] };
      if (visitor && !visits.get(kind)?.push(visit)) visits.set(kind, [visit]);
    }
  }
  return { names: new Set(fixers.map((fixer) => fixer.name)), visits };
}
