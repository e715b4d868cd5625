/** The random choices of one program. The same seed gives the same ones. */
export function diceFor(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 8) / 2 ** 24) * count);
  };
  const repeat = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, () => make());
  return {
    below,
    repeat,
    pick: (...choices) => choices[below(choices.length)],
    /** One of the forms. Those after the first `leaves` nest, and are left out at the greatest depth. */
    form: (depth, leaves, ...forms) => forms[below(depth > 2 ? leaves : forms.length)](depth + 1),
    several: (make) => repeat(1, 3, make).join(", "),
  };
}
