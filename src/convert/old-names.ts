import type { OldNames } from "../analysis/dialect/index.js";
import { MOVED_NAMES } from "../fixers/stdlib/tables/moved-names.js";
import { OTHERWISE_HANDLED, REWRITES } from "../fixers/stdlib/tables/rewrites.js";

/** Rewritten for the sake of some target, though a Python 3 has them. */
const STILL_THERE = new Set(
  `types.NoneType types.NotImplementedType types.EllipsisType inspect.getargspec inspect.formatargspec logging._levelNames
  multiprocessing.process.Process xml.etree.ElementTree.XMLTreeBuilder`.split(/\s+/),
);

const members = [
  ...[...MOVED_NAMES, ...REWRITES].flatMap(([name, { removedIn = "3.0" }]) => (removedIn === "3.0" ? name : [])),
  ...OTHERWISE_HANDLED,
].filter((name) => !STILL_THERE.has(name));

/** The fixers' tables, as evidence: code that uses one of these names does not run on Python 3. */
export const OLD_NAMES: OldNames = {
  members: new Set(members),
  lastNames: new Set(members.map((name) => name.slice(name.lastIndexOf(".") + 1))),
};
