// Arithmetic, printing, closures, sorting, and dicts apart from their order.

export function numbersProgram({ below, pick, form, several, repeat }) {
  const number = (depth) =>
    form(
      depth,
      3,
      () => pick("0", "1", "2", "3", "7", "10", "(-3)", "0.5", "2.5", "(-1.5)", "0.1", "017", "True"),
      () => pick("a", "b"),
      () => String(below(20)),
      (next) => `(${number(next)} ${pick("+", "-", "*", "/", "/")} ${number(next)})`,
      (next) => `${number(next)} ${pick("/", "%", "//")} ${pick("2", "3", "4.0")}`,
      (next) => `${pick("abs", "int", "round", "f", "g", "float")}(${number(next)})`,
      (next) => `round(${number(next)}, 1)`,
      (next) => `${pick("len", "sum", "max", "min")}(${list(next)})`,
      (next) => `cmp(${anything(next)}, ${anything(next)})`,
      (next) => `reduce(lambda p, q: p ${pick("+", "/")} q, ${list(next)}, 9)`,
      (next) => `(${test(next)} and ${number(next)} or ${number(next)})`,
      (next) => `${list(next)}[${pick("0", "-1", "len(xs) / 2 - 1")}]`,
      (next) => `d.get(${number(next)}, 4)`,
      (next) => `(lambda n, b=b: n * b)(${number(next)})`,
    );
  const list = (depth) =>
    form(
      depth,
      2,
      () => "xs",
      () => `range(${1 + below(5)})`,
      (next) => `[${several(() => number(next))}]`,
      (next) => `map(${pick("f", "abs", "lambda n: n / 2", "lambda n, a=a: n + a")}, ${list(next)})`,
      (next) => `filter(${pick("None", "lambda n: n > 1")}, ${list(next)})`,
      (next) => `sorted(${list(next)}${pick("", ", reverse=True", ", lambda p, q: cmp(q, p)", ", key=f")})`,
      (next) => `[${number(next)} for ${pick("n", "a")} in ${list(next)}]`,
      (next) => `(${list(next)} + ${list(next)})`,
      () => `sorted(d.${pick("keys", "values", "iterkeys", "itervalues")}())`,
      (next) => `map(lambda (p, q): p - q, zip(${list(next)}, ${list(next)}))`,
    );
  const text = (depth) =>
    form(
      depth,
      1,
      () => pick('"a"', '""', '"line\\n"', '"tab\\t"', '"two words "'),
      (next) => `str(${number(next)})`,
      (next) => `"%s|%d" % (${number(next)}, ${number(next)})`,
      (next) => `\`${list(next)}\``,
    );
  const test = (depth) =>
    form(
      depth,
      1,
      () => pick("a > b", "a <> b", "d.has_key(a)"),
      (next) => `${anything(next)} ${pick("<", ">=", "==")} ${anything(next)}`,
    );
  const anything = (depth) => pick(number, number, number, text, list, () => "None")(depth);

  const statement = () =>
    pick(
      () => `print ${several(() => anything(0))}${pick("", "", ",")}`,
      () => `print ${several(() => anything(1))}`,
      () => `${pick("a", "b")} ${pick("=", "+=", "/=")} ${number(0)}`,
      () => `xs = ${list(0)}`,
      // Sorting 5 beside 5.0 would show the dict's order.
      () => `d[${below(4)}] = int(${number(1)})`,
      () => `xs.sort(${pick("", "cmp", "lambda p, q: cmp(abs(p), abs(q))")})`,
      () => `print sorted([${several(() => anything(2))}, None])`,
      () => `if ${test(0)}: print ${anything(1)},`,
      () => `for k in d.keys():\n        if k ${pick("<", ">")} 1: del d[k]`,
      () => `for n in ${list(1)}:\n        print n / ${pick("2", "b")},`,
      () => `print [h(2) for h in [lambda n, m=m: n / m for m in ${list(1)}]]`,
    )();
  const guarded = () =>
    `try:\n    ${statement()}\nexcept (ZeroDivisionError, IndexError, ValueError), e:\n    print type(e).__name__`;

  return {
    definitions: ["def f(n):\n    return n / 2", "def make(m):\n    return lambda n, m=m: n * m / 3", "g = make(2)"],
    variables: { a: pick("5", "7", "2.5"), b: pick("2", "3", "0.5"), xs: `[3, ${below(9)}, 1]`, d: "{1: 2, 3: 5}" },
    statements: [...repeat(2, 6, guarded), "print a, b, xs, sorted(d.items())"],
  };
}
