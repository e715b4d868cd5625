import type { Check } from "../check.js";
import { changedInLoop } from "./changed-in-loop.js";
import { floatAsInteger } from "./float-as-integer.js";
import { notAList } from "./not-a-list.js";
import { notAnException } from "./not-an-exception.js";
import { spentIterator } from "./spent-iterator.js";
import { unhashableKey } from "./unhashable-key.js";
import { unorderedItems } from "./unordered-items.js";
import { unorderedOperands } from "./unordered-operands.js";
import { unreadIterator } from "./unread-iterator.js";
import { unsupportedOperation } from "./unsupported-operation.js";

export const REFUSAL_CHECKS: readonly Check[] = [
  notAList,
  spentIterator,
  unreadIterator,
  changedInLoop,
  unorderedOperands,
  unorderedItems,
  floatAsInteger,
  unhashableKey,
  unsupportedOperation,
  notAnException,
];
