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
  /** For Names, Attributes and Calls: all the visits that are due, where some fixer asks for the last name. */
  readonly visitsByName: ReadonlyMap<string, ReadonlyMap<string, readonly Visit[]>>;
}

const rosters = new WeakMap<RunSettings["fixers"], Map<string, Roster>>();

export function rosterFor({ settings, dialect, basis }: Job): Roster {
  let known = rosters.get(settings.fixers);
  if (!known) rosters.set(settings.fixers, (known = new Map()));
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
      if (!visits.get(kind)?.push(visit)) visits.set(kind, [visit]);
    }
  }
  const visitsByName = new Map<string, Map<string, Visit[]>>();
  for (const kind of ["Name", "Attribute", "Call"]) {
    const all = visits.get(kind) ?? [];
    const wanted = new Map(all.map(({ fixer }) => [fixer, fixer.names && new Set(fixer.names)]));
    const names = all.flatMap(({ fixer }) => fixer.names ?? []);
    const dueAt = (name: string): Visit[] => all.filter(({ fixer }) => wanted.get(fixer)?.has(name) ?? true);
    visitsByName.set(kind, new Map(names.map((name) => [name, dueAt(name)])));
    visits.set(kind, dueAt(""));
  }
  return { names: new Set(fixers.map((fixer) => fixer.name)), visits, visitsByName };
}
