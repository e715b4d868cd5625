import { CONSTRUCTS } from "../constructs.js";
import { afterLineBreak, Char, isLineBreak } from "./characters.js";
import type { Scanner } from "./scanner.js";

/** DOS editors ended a file with Ctrl-Z, and some padded it with more. */
const LAST_CONTROL_Z = new RegExp(`[${String.fromCharCode(Char.ControlZ)}\\r\\n \\t]*$`, "y");

/** Records the comment at `start`, and gives its end. */
export function skipComment(scanner: Scanner, start: number): number {
  const { chars } = scanner;
  let end = start + 1;
  for (let char = chars[end]!; char > Char.CarriageReturn || !(char === Char.End || isLineBreak(char));) {
    char = chars[++end]!;
  }
  scanner.commentStarts.push(start);
  scanner.commentEnds.push(end);
  return end;
}

export function skipContinuation(scanner: Scanner, backslash: number): number {
  const { chars } = scanner;
  if (!isLineBreak(chars[backslash + 1]!)) scanner.fail("expected the line to end after '\\'", backslash + 1);
  const end = afterLineBreak(chars, backslash + 1);
  if (chars[end] === Char.End) scanner.mark(CONSTRUCTS.lastBackslash, backslash);
  return end;
}

/** Whether no code follows `offset`: it is the end of the text, or a last Ctrl-Z. */
export function isEndOfCode(scanner: Scanner, offset: number): boolean {
  const char = scanner.chars[offset];
  if (char !== Char.ControlZ) return char === Char.End;
  LAST_CONTROL_Z.lastIndex = offset;
  if (!LAST_CONTROL_Z.test(scanner.text)) return false;
  scanner.mark(CONSTRUCTS.controlZ, offset);
  return true;
}
