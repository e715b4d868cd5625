/** Edits between two words, where swapping neighbours counts as one. */
function distance(first: string, second: string): number {
  let [older, previous]: number[][] = [[], Array.from({ length: second.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= first.length; row++) {
    const current = [row];
    for (let column = 1; column <= second.length; column++) {
      const change = previous![column - 1]! + (first[row - 1] === second[column - 1] ? 0 : 1);
      const isSwap = row > 1 && first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1];
      const swap = isSwap ? older![column - 2]! + 1 : Infinity;
      current.push(Math.min(change, swap, previous![column]! + 1, current[column - 1]! + 1));
    }
    [older, previous] = [previous!, current];
  }
  return previous![second.length]!;
}

/** ` Did you mean "x"?` for the nearest candidate, or nothing if none is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const wanted = word.toLowerCase().slice(0, 100);
  let best: string | undefined;
  let least = Math.max(1, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const isPart = wanted.length > 3 && known.includes(wanted);
    const cost = Math.min(distance(wanted, known), isPart ? 1.5 : Infinity);
    if (cost < least) [best, least] = [candidate, cost];
  }
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}
