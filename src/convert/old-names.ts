import type { OldNames } from "../analysis/dialect/index.js";
import { MOVED_NAMES } from "../fixers/stdlib/tables/moved-names.js";
import { OTHERWISE_HANDLED, REWRITES } from "../fixers/stdlib/tables/rewrites.js";

/** Rewritten for the sake of some target, though a Python 3 has them. */
const STILL_THERE = new Set(
  `types.NoneType types.NotImplementedType types.EllipsisType inspect.getargspec inspect.formatargspec
  multiprocessing.process.Process xml.etree.ElementTree.XMLTreeBuilder`.split(/\s+/),
);

/** No code that is still run was written for these releases. */
const BARELY_IN_3 = /^3\.[0-4]$/;

const members = [
  ...[...MOVED_NAMES, ...REWRITES].flatMap(([name, { removedIn = "3.0" }]) =>
    BARELY_IN_3.test(removedIn) ? name : [],
  ),
  ...OTHERWISE_HANDLED,
].filter((name) => !STILL_THERE.has(name));

/** The fixers' tables, as evidence: code that uses one of these names does not run on Python 3. */
export const OLD_NAMES: OldNames = {
  members: new Set(members),
  lastNames: new Set(members.map((name) => name.slice(name.lastIndexOf(".") + 1))),
};
