// Small random Python 2 programs. A program is a list of steps, each a definition or a statement.
import { diceFor } from "./dice.js";
import { bytesProgram } from "./subjects/bytes.js";
import { classesProgram } from "./subjects/classes.js";
import { filesProgram } from "./subjects/files.js";
import { numbersProgram } from "./subjects/numbers.js";

/** Each gives `definitions`, `statements`, and the first values of the `variables` that are the program's state. */
export const SUBJECTS = { numbers: numbersProgram, bytes: bytesProgram, files: filesProgram, classes: classesProgram };

export function programFor(seed, subject) {
  const dice = diceFor(seed);
  const { definitions, variables, statements } = SUBJECTS[subject](dice);
  const setUp = Object.entries(variables).map(([name, value]) => `${name} = ${value}`);
  return {
    definitions,
    statements: [...setUp, ...statements],
    watched: Object.keys(variables),
    isInFunction: dice.pick(false, true),
  };
}

/**
 * The program's source, and the first and last line of each step. `step()` marks the end of each. It is given nothing,
 * so that it is no evidence to the converter, and reads the state from its caller's frame.
 */
export function layOut({ definitions, statements, isInFunction }) {
  const lines = ["from probe import step"];
  const add = (indent) => (code) => {
    const first = lines.length + 1;
    lines.push(...`${code}\nstep()`.split("\n").map((line) => indent + line));
    return { first, last: lines.length - 1 };
  };
  const steps = definitions.map(add(""));
  const hasMain = isInFunction && statements.length > 0;
  if (hasMain) lines.push("def main():");
  steps.push(...statements.map(add(hasMain ? "    " : "")));
  if (hasMain) lines.push("main()");
  return { source: `${lines.join("\n")}\n`, steps };
}

/** Each program that has one step fewer. */
export function smallerPrograms(program) {
  return ["statements", "definitions"].flatMap((part) =>
    program[part].map((_, index) => ({ ...program, [part]: program[part].toSpliced(index, 1) })).toReversed(),
  );
}
