// A conversion point is an expression of the source around which `.encode()` or `.decode()` could be written. It is
// one operand of one operation, packed into a number. 0 means that there is no such place.

/** The operands that are no argument. */
export const RECEIVER = 62;
export const RESULT = 63;
/** Of a `%`, the operand that stands for its first field. */
export const FIRST_FIELD = 2;

const OPERAND_BITS = 6;
const OPERAND_COUNT = 1 << OPERAND_BITS;

/** 0 for slot 0, and for an operand too far down a list to be told. */
export function pointAt(slot: number, operand: number): number {
  return slot === 0 || operand >= OPERAND_COUNT ? 0 : slot * OPERAND_COUNT + operand;
}

export function slotOfPoint(point: number): number {
  return point >>> OPERAND_BITS;
}

export function operandOfPoint(point: number): number {
  return point & (OPERAND_COUNT - 1);
}
