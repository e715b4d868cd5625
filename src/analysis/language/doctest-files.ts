// The files beside Python's own that may hold `>>>` examples.

/** How their names end, in lower case. */
export const DOCTEST_SUFFIXES: readonly string[] =
  ".txt .text .rst .rest .md .markdown .doctest .doctests readme".split(" ");

/** Beside the project's metadata, these may tell a tool to run doctests. */
export const RUNNER_SETTINGS: ReadonlySet<string> = new Set(["pytest.ini", "nose.cfg", ".noserc", "Makefile"]);

const TEST_PATH = /\.doctests?$|(^|\/)(doc)?test(s|ing)?[/_.]|[_.](doc)?tests?\.\w+$/i;
/** What is made from other documents, and what tells of the past. */
const NOT_KEPT_UP =
  /(^|\/)(_sources|_build|build|[^/]*\.egg-info)\/|(^|\/)(change(s|log)|history|news|release[-_]?notes|whatsnew)[^/]*$/i;

export function isDoctestName(path: string): boolean {
  return DOCTEST_SUFFIXES.some((suffix) => path.toLowerCase().endsWith(suffix));
}

/** Whether the path marks the file as a test. */
export function isTestPath(path: string): boolean {
  return TEST_PATH.test(path);
}

export function isKeptUp(path: string): boolean {
  return !NOT_KEPT_UP.test(path);
}
