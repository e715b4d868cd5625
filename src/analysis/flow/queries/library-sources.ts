// The constants of the library that a value may be.

import { isNarrowing, Op } from "../model/facts.js";
import { ObjectKind } from "../model/heap.js";
import { MAX_FOLLOWED_SLOTS } from "../model/limits.js";
import type { ProjectView } from "./project-view.js";

export function libraryNamesBehind(view: ProjectView, start: number): string[] {
  const names = new Set<string>();
  const reached = new Set([start]);
  for (const slot of reached) {
    const op = view.op(slot);
    const owners = op === Op.Attribute ? view.objectsOfKind(view.subject(slot), ObjectKind.External) : [];
    for (const owner of owners) names.add(`${view.heap.externalName(owner)}.${view.name(slot)}`);
    if (owners.length > 0 || reached.size > MAX_FOLLOWED_SLOTS) continue;
    if (isNarrowing(op)) reached.add(view.subject(slot));
    for (const source of view.sourcesOf(slot)) reached.add(source);
  }
  return [...names];
}
