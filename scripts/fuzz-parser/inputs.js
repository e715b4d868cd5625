// Small inputs near the edge of the grammar: valid lines with a few tokens changed, runs of tokens, and raw bytes.

const SEEDS = [
  "print >>f, a, b,",
  "print (a) + b",
  "print(a, *b, c=1, **d)",
  "exec a in b, c",
  "x = y = `a, b` <> 0777L",
  "x[a:b, ..., ::c] += ur'a' 'b'",
  "x: int = yield a, b",
  "del a, (b, c), d[0]",
  "raise A, b, c",
  "raise A(b) from c",
  "assert a if b else c, lambda x, (y, z)=1, *k: x",
  "from ..a.b import (c as d, e,)",
  "import a.b as c, d",
  "global a, b",
  "[a for b, c in d if e for f in g, h]",
  "{a: b for c in d}; {a, *b}; {**a, b: c}",
  "f(a for b in c)(x := 1)[y].z ** -await w",
  "a is not b not in c or not d and e",
  "f'{a!r:>{b}} {c = } {{'  rf'''{\"d\"}'''",
  "type A[T: int = b, *U, **V] = c",
  "@a.b(c)\ndef f(a, b=1, /, c=2, *d: e, g, **h) -> i:\n    return a, b",
  "def f((a, b), c=1):\n\tyield\n\tprint",
  "async def f():\n  async with a as b, c:\n    async for d in e: await f",
  "class A(b, c=d):\n  'doc' # note\n\n  pass",
  "if a:\n  b\nelif c: d; e\nelse:\n  f",
  "for a, b in c, d:\n  continue\nelse: pass",
  "while a:\n  if b: break\n  c = \\\n 1",
  "try:\n  a\nexcept B, c:\n  d\nexcept:\n  e\nelse: f\nfinally: g",
  "try: a\nexcept* (B, C) as d: e",
  "with (a as b, c as (d, e)): f",
  "match a, b:\n  case [1, *c] | {'d': -2+3j, **e} if f: g\n  case A.B(h, i=None) as j: k",
];

const TOKENS = [
  ..."( ) [ ] { } , : ; . ... ` ! -> = := ~ < == <> + - * / ** @ >> | += # \\ ' \" ''' f' f\" b' \\x \\N".split(" "),
  ..."and assert class def del elif else except finally for from global if import in is lambda not or pass".split(" "),
  ..."raise return try while as async await exec False None nonlocal print True with yield match case type".split(" "),
  ..."a b _ é 0 1 09 0x 1_0 1. .5 1e 1j 1L 0o7 's' u's' b's' f'{a}' t'{a}' () [] a.b a=1 *a **a".split(" "),
  ...["\n", "\n  ", "\n\t", "\r", "\r\n", "\f", " ", "\\\n", "\x1a", "\ufeff"],
];

/** Gives a function that makes the next input. */
export function inputsFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  function below(limit) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  }
  const pick = (items) => items[below(items.length)];
  const several = (limit, make) => Array.from({ length: 1 + below(limit) }, make);
  const seeds = SEEDS.map((text) => text.match(/\w+|\n\s*|\*\*|>>|<>|:=|->|\.\.\.|'''|[^]/g));

  function mutant() {
    const tokens = [...pick(seeds)];
    for (let changes = 1 + below(3); changes > 0; changes--) {
      const added = pick([
        [],
        [pick(TOKENS)],
        [" ", pick(TOKENS), " "],
        pick(seeds).slice(below(9)).slice(0, below(9)),
      ]);
      tokens.splice(below(tokens.length + 1), below(4), ...added);
    }
    return `${tokens.join("")}\n`;
  }
  const soup = () => `${several(6, () => pick(TOKENS)).join(pick(["", " ", " "]))}\n`;
  const bytes = () => String.fromCharCode(...several(12, () => below(pick([128, 128, 256, 65536]))));
  return () => pick([mutant, mutant, mutant, soup, bytes])();
}
