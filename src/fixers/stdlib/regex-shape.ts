// What can be told of a pattern of `re` from its text.

const TOKEN =
  /\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?(?:[aiLmsux]+\)|P<\w+>|P=\w+\)|<?[=!]|[a-zA-Z-]*:)|\{\d*,?\d*\}|[^]/g;
const OPTIONAL = /^(?:[*?]|\{0*(?:,\d*)?\})$/;
const REPEAT = /^(?:[*?+]|\{\d*,?\d*\})$/;
const CONDITION = /^(?:\^|\\[AbB1-9]|\(\?P=\w+\))$/;
const END = /^(?:\$|\\Z)$/;
const FLAGS = /^\(\?[aiLmsux]+\)$/;

export interface RegexShape {
  /** Whether it matches the empty string at the end of any text. */
  readonly matchesEmptyAtEnd: boolean;
  readonly matchesEmptyAnywhere: boolean;
  /** Whether it may match some characters too. */
  readonly consumes: boolean;
}

const EMPTY: RegexShape = { matchesEmptyAtEnd: true, matchesEmptyAnywhere: true, consumes: false };
const NEVER_EMPTY: RegexShape = { matchesEmptyAtEnd: false, matchesEmptyAnywhere: false, consumes: false };

function combined(first: RegexShape, second: RegexShape, isChoice: boolean): RegexShape {
  const join = (a: boolean, b: boolean): boolean => (isChoice ? a || b : a && b);
  return {
    matchesEmptyAtEnd: join(first.matchesEmptyAtEnd, second.matchesEmptyAtEnd),
    matchesEmptyAnywhere: join(first.matchesEmptyAnywhere, second.matchesEmptyAnywhere),
    consumes: first.consumes || second.consumes,
  };
}

/** What is not understood is taken never to match the empty string. */
export function shapeOf(pattern: string): RegexShape {
  const tokens = pattern.match(TOKEN) ?? [];
  let place = 0;
  const atom = (token: string): RegexShape => {
    if (FLAGS.test(token)) return EMPTY;
    if (END.test(token)) return { ...EMPTY, matchesEmptyAnywhere: false };
    if (CONDITION.test(token)) return NEVER_EMPTY;
    if (!token.startsWith("(")) return { ...NEVER_EMPTY, consumes: true };
    const inner = choice();
    place++;
    return /[=!]$/.test(token) ? NEVER_EMPTY : inner;
  };
  const choice = (): RegexShape => {
    let [before, sequence] = [NEVER_EMPTY, EMPTY];
    while (place < tokens.length && tokens[place] !== ")") {
      const token = tokens[place++]!;
      if (token === "|") {
        [before, sequence] = [combined(before, sequence, true), EMPTY];
        continue;
      }
      const item = atom(token);
      const isOptional = OPTIONAL.test(tokens[place] ?? "");
      while (REPEAT.test(tokens[place] ?? "")) place++;
      sequence = combined(sequence, isOptional ? combined(item, EMPTY, true) : item, false);
    }
    return combined(before, sequence, true);
  };
  return choice();
}

/** The global flags of a pattern, such as `(?i)`, and whether each has only flags before it. */
export function flagsIn(pattern: string): { flag: string; isFirst: boolean }[] {
  const tokens = pattern.match(TOKEN) ?? [];
  const start = tokens.findIndex((token) => !FLAGS.test(token) && token.trim() !== "");
  return tokens.flatMap((flag, place) => (FLAGS.test(flag) ? { flag, isFirst: start < 0 || place < start } : []));
}
