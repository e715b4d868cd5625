// Sets of the releases of Python 3, as one bit for each minor version.
import type { Context, Rank } from "../../engine/api.js";

export type Releases = number;

export const MINOR_VERSIONS: readonly number[] = Array.from({ length: 15 }, (_, minor) => minor);
export const NO_RELEASE: Releases = 0;
export const EVERY_RELEASE: Releases = releasesWhere(() => true);

export function releasesWhere(holds: (minor: number) => boolean): Releases {
  return MINOR_VERSIONS.reduce((releases, minor) => (holds(minor) ? releases | (1 << minor) : releases), 0);
}

/** "3.8" and all after it. */
export function releasesFrom(version: string): Releases {
  return EVERY_RELEASE & (EVERY_RELEASE << Number(version.split(".")[1]));
}

/** A target beyond the last release that is known counts as that one. */
export function targetedReleases(ctx: Context): Releases {
  return releasesWhere((minor) => minor === MINOR_VERSIONS.at(-1) || !ctx.targets(`3.${minor + 1}`));
}

/** How sure a failure is, for code that some releases run and some refuse. Undefined if none does both. */
export function rankAmong(running: Releases, refusing: Releases): Rank | undefined {
  if ((running & refusing) === NO_RELEASE) return undefined;
  return (running & ~refusing) === NO_RELEASE ? "will-fail" : "may-fail";
}
