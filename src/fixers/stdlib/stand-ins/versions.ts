// What stands in for the version numbers of `distutils` and `pkg_resources`.
import { pasted } from "./pasted.js";

/** Each file has its own copy of the class, so the other operand is read from its text. */
const COMPARISONS = `
    def __eq__(self, other):
        return self._key() == type(self)(str(other))._key()

    def __lt__(self, other):
        return self._key() < type(self)(str(other))._key()`;

export const LOOSE_VERSION = pasted(
  String.raw`
@functools.total_ordering
class LooseVersion:
    def __init__(self, vstring=""):
        self.vstring = vstring
        parts = [part for part in re.split(r"(\d+|[a-z]+|\.)", vstring) if part not in ("", ".")]
        self.version = [int(part) if part.isdigit() else part for part in parts]

    def __str__(self):
        return self.vstring

    def __repr__(self):
        return "LooseVersion ('%s')" % self

    def _key(self):
        return [(isinstance(part, str), part) for part in self.version]
${COMPARISONS}`,
  "functools re",
);

export const STRICT_VERSION = pasted(
  String.raw`
@functools.total_ordering
class StrictVersion:
    def __init__(self, vstring):
        match = re.match(r"(\d+)\.(\d+)(?:\.(\d+))?(?:([ab])(\d+))?$", vstring)
        if not match:
            raise ValueError("invalid version number '%s'" % vstring)
        self.version = tuple(int(part or 0) for part in match.group(1, 2, 3))
        self.prerelease = match.group(4) and (match.group(4), int(match.group(5)))

    def __str__(self):
        numbers = self.version if self.version[2] else self.version[:2]
        return ".".join(map(str, numbers)) + ("%s%d" % self.prerelease if self.prerelease else "")

    def __repr__(self):
        return "StrictVersion ('%s')" % self

    def _key(self):
        return self.version, self.prerelease or ("final", 0)
${COMPARISONS}`,
  "functools re",
);

export const PARSE_VERSION = pasted(
  String.raw`
def parse_version(text):
    """A key that orders versions: 1.0.dev1 < 1.0a1 < 1.0rc1 < 1.0 == 1.0.0 < 1.0.post1 < 1.0.1."""
    stages = {"dev": -4, "a": -3, "alpha": -3, "b": -2, "beta": -2, "c": -1, "rc": -1, "pre": -1, "preview": -1}
    release, rest = re.match(r"v?([\d.]*)(.*)", text.strip().lower()).groups()
    numbers = [int(part) for part in release.split(".") if part]
    while numbers and not numbers[-1]:
        numbers.pop()
    tags = [(stages.get(tag, 1), int(number or 0)) for tag, number in re.findall(r"([a-z]+|-(?=\d))[._-]?(\d*)", rest)]
    return tuple(numbers), (*tags, (0, 0))`,
  "re",
);
