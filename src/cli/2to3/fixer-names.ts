/** Each of 2to3's fixers, and those of unwart that do its work. Where several of 2to3's share one, it does them all. */
export const FIXERS_OF_2TO3: ReadonlyMap<string, readonly string[]> = new Map(
  `apply asserts=unittest-names basestring=renamed-builtins buffer dict=dict-methods except exec execfile
  exitfunc=removed-calls filter=map-and-filter funcattrs=old-attributes future=future-imports getcwdu=moved-names
  has_key=has-key idioms=while-true,type-tests,sorted import=relative-imports imports=moved-modules,import-fallbacks
  imports2=moved-modules input intern=renamed-builtins isinstance=renamed-builtins itertools=moved-names
  itertools_imports=moved-modules long=renamed-builtins map=map-and-filter metaclass methodattrs=old-attributes
  ne=not-equal next nonzero=special-methods numliterals=number-literals operator=moved-names paren=parentheses print
  raise raw_input=renamed-builtins reduce=renamed-builtins reload=renamed-builtins renames=moved-names repr=backticks
  set_literal=set-displays standarderror=renamed-builtins sys_exc=moved-names throw=raise tuple_params=tuple-parameters
  types=moved-names unicode=renamed-builtins,string-literals urllib=moved-modules,moved-names ws_comma=comma-spacing
  xrange=renamed-builtins,range-and-zip xreadlines=old-attributes zip=range-and-zip`
    .split(/\s+/)
    .map((row) => row.split("="))
    .map(([name, own]) => [name!, (own ?? name!).split(",")]),
);

export const OPTIONAL_IN_2TO3: readonly string[] = ["buffer", "idioms", "set_literal", "ws_comma"];

/** The old names that each of 2to3's narrow fixers changes, where ours changes more. A fix is told by its place. */
export const WORDS_OF_2TO3: Readonly<Record<string, RegExp>> = {
  basestring: /^basestring\b/,
  intern: /^intern\b/,
  long: /^long\b/,
  raw_input: /^raw_input\b/,
  reduce: /^reduce\b/,
  reload: /^reload\b/,
  standarderror: /^StandardError\b/,
  unicode: /^(unicode\b|unichr\b|u)/i,
  xrange: /^x?range\b/,
  zip: /^zip\b/,
  map: /^map\b/,
  filter: /^filter\b/,
  funcattrs: /^func_/,
  methodattrs: /^im_/,
  getcwdu: /^(os\.)?getcwdu\b/,
  renames: /^(sys\.)?maxint\b/,
  sys_exc: /^sys\.exc_/,
  types: /^types\./,
  operator: /^operator\./,
  itertools: /^itertools\./,
};
