import type { Node } from "../cst/nodes.js";
import type { Change } from "../cst/printer/changes.js";
import type { Range } from "../source/positions.js";
import type { FixDetails } from "./context.js";
import type { Fixer } from "./fixer.js";
import type { Need } from "./imports/needs.js";
import { messageWithReason, type Rank } from "./results.js";

/** A fix as its fixer asked for it. Whether it makes a difference is known only once the file is printed. */
export interface Draft {
  readonly fixer: Fixer;
  readonly visited: Node;
  /** Whether `ctx.fix` opened it, so that it may consist of an import alone. */
  readonly isExplicit: boolean;
  details: FixDetails;
  readonly changes: Change[];
  readonly renames: Renaming[];
  readonly needs: Need[];
  readonly futures: string[];
  /** Where it is reported. Set, like `key`, when the draft is complete. */
  place: Range;
  key: string;
}

export interface Renaming {
  readonly node: Node;
  readonly name: string;
  readonly index: number;
}

/** A finding before its lines are worked out. */
export interface Remark {
  readonly fixer: string;
  readonly place: Range;
  readonly message: string;
  /** The default is `check`. */
  readonly rank?: Rank | undefined;
  readonly cause?: string | undefined;
  readonly key: string;
  readonly choices: readonly string[];
}

export function messageOf(draft: Draft): string {
  return draft.details.message ?? draft.fixer.summary;
}

export const ONLY_INFERRED = "it is inferred, and only certain fixes were asked for";

/** A fix that is not made, as a finding that says why. */
export function remarkOn(draft: Draft, obstacle: string, rank: Rank = "may-fail"): Remark {
  // The evidence helps only where it is what the reader has to judge.
  const reason = obstacle === ONLY_INFERRED ? draft.details.reason : undefined;
  const proposal = messageWithReason({ message: messageOf(draft), reason });
  const message = `${proposal.replace(/\.$/, "")}. Not done: ${obstacle}`;
  return { fixer: draft.fixer.name, place: draft.place, message, rank, key: draft.key, choices: [] };
}
