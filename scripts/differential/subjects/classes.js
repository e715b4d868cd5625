// Classic and new classes, with the special methods that Python 3 renamed, dropped or reads otherwise.

/** The ways to write each protocol, and statements that use it. `make` gives an instance, and `n` a small number. */
const PROTOCOLS = [
  {
    methods: [
      "def __cmp__(self, other):\n    return cmp(self.n, other.n)",
      "def __cmp__(self, other):\n    return self.n - other.n\ndef __hash__(self):\n    return self.n",
      "def __cmp__(self, other):\n    if self.n < other.n:\n        return -1\n    return self.n > other.n",
      "def __lt__(self, other):\n    return self.n < other.n",
    ],
    uses: ({ make, pick }) => [
      `print ${make()} ${pick("<", ">")} ${make()}`,
      `print [each.n for each in sorted([${make()}, ${make()}, kept])]`,
      `total = ${pick("max", "min")}(${make()}, ${make()}).n`,
    ],
  },
  {
    methods: [
      "def __eq__(self, other):\n    return self.n == other.n",
      "def __eq__(self, other):\n    return self.n == other.n\ndef __hash__(self):\n    return hash(self.n)",
      "def __eq__(self, other):\n    return self.n == other.n\ndef __ne__(self, other):\n    return not self == other",
    ],
    uses: ({ make, pick }) => [
      `print ${make()} ${pick("==", "!=")} ${make()}`,
      `print ${make()} in [${make()}, kept]`,
      `total = len(set([${make()}, ${make()}]))`,
      `print {${make()}: 1}.has_key(${make()})`,
    ],
  },
  {
    methods: [
      "def __nonzero__(self):\n    return self.n > 1",
      "def __nonzero__(self):\n    return self.n",
      "def is_set(self):\n    return self.n % 2\n__nonzero__ = is_set",
    ],
    uses: ({ make, pick }) => [
      `print ${pick("bool", "not ")}(${make()})`,
      `total = len(filter(None, [${make()}, kept]))`,
      `print bool(${make()}.__nonzero__())`,
    ],
  },
  {
    methods: [
      "def __div__(self, by):\n    return self.__class__(self.n / by)",
      "def __div__(self, by):\n    return Item(self.n // by)\ndef __rdiv__(self, top):\n    return top / (self.n + 1)",
      "def __div__(self, by):\n    return Item(self.n / by)\ndef __truediv__(self, by):\n    return Item(self.n / float(by))",
      "def __div__(self, by):\n    return Item(self.n / by)\ndef __idiv__(self, by):\n    self.n /= by\n    return self",
    ],
    uses: ({ make, pick }) => [
      `total = (${make()} / ${pick("2", "2.0")}).n`,
      "kept /= 2",
      `print operator.div(${make()}, 2).n`,
      `print half(${make()}).n, half(7)`,
    ],
  },
  {
    methods: [
      "def __getslice__(self, i, j):\n    return range(self.n, 6)[i:j]\ndef __len__(self):\n    return 6 - self.n",
      "def __getslice__(self, i, j):\n    return [i, min(j, 9)]\ndef __getitem__(self, i):\n    return range(9)[i]\ndef __len__(self):\n    return 4",
      "def __getitem__(self, i):\n    return range(self.n, 6)[i]\ndef __len__(self):\n    return 5",
    ],
    uses: ({ make, pick }) => [`print ${make()}[${pick("1:3", ":2", "1:", ":", ":-1", "-2:")}]`],
  },
  {
    methods: [
      "def __iter__(self):\n    return self\ndef next(self):\n    if self.n >= 4:\n        raise StopIteration\n    self.n += 1\n    return self.n",
      "def __iter__(self):\n    return self\ndef step(self):\n    self.n += 1\n    return iter(range(self.n, 6)).next()\nnext = step",
      "def __iter__(self):\n    rest = iter(range(self.n))\n    while True:\n        yield rest.next()\ndef next(self):\n    return self.n + 1",
    ],
    uses: ({ make }) => [
      `print list(${make()})`,
      `total = ${make()}.next()`,
      `print map(None, ${make()}, [1, 2])`,
      `advance = ${make()}.next\nprint advance()`,
    ],
  },
  {
    methods: [
      'def __str__(self):\n    return "item %d" % self.n',
      'def __unicode__(self):\n    return u"\\xe9%d" % self.n\ndef __str__(self):\n    return unicode(self).encode("utf-8")',
      'def __unicode__(self):\n    return u"long %d" % self.n\ndef __str__(self):\n    return "short"',
      'def __unicode__(self):\n    return u"text"\ndef __repr__(self):\n    return "Item(%r)" % self.n',
    ],
    uses: ({ make, pick }) => [
      `print ${make()}`,
      `print ${pick("str", "unicode")}(${make()})`,
      `print ${pick('"<%s>"', 'u"<%s>"')} % ${make()}`,
      `total = len(${pick("str", "unicode")}(${make()}))`,
    ],
  },
];

const indented = (code) => code.replace(/^/gm, "    ");

export function classesProgram({ below, pick, repeat }) {
  const protocols = [...new Set(repeat(1, 3, () => pick(...PROTOCOLS)))];
  const body = [
    "def __init__(self, n):\n    self.n = n",
    'def kind(self):\n    return "item"',
    ...protocols.map(({ methods }) => pick(...methods)),
  ];
  const make = () => `${pick("Item", "Item", "Left", "Both")}(${below(4)})`;
  // In a diamond, classic classes are searched depth first.
  const inheritance = () => [
    `print ${make()}.kind()`,
    `print Item.kind(${make()}), ${make()}.__class__.__name__`,
    `print isinstance(${make()}, ${pick("Right", "Item")})`,
  ];
  const statement = () => pick(...pick(inheritance, ...protocols.flatMap(({ uses }) => [uses, uses]))({ make, pick }));

  return {
    definitions: [
      "import operator",
      "def half(value):\n    return value / 2",
      `class Item${pick("", "(object)")}:\n${indented(body.join("\n"))}`,
      `class Left(Item):\n${indented(pick("pass", "def __init__(self, n):\n    Item.__init__(self, n + 0)", pick(...protocols[0].methods)))}`,
      `class Right(Item):\n${indented(pick("pass", 'def kind(self):\n    return "right"'))}`,
      `class Both(${pick("Left, Right", "Right, Left", "Left")}):\n    pass`,
    ],
    variables: { kept: make(), total: "0" },
    statements: [...repeat(2, 5, statement), "print kept.n, total"],
  };
}
