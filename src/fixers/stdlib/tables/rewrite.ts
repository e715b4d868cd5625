import type { Helper } from "../../../engine/api.js";
import type { Fit } from "../fitting.js";

/**
 * What a name that is gone becomes. The key is the number of arguments of a call, or `value` for the name alone. `$0`
 * is the first argument, `@os` a module to import, and `@@` the `helper`.
 */
export type Rewrite = Readonly<Partial<Record<number | "value", string>>> & {
  readonly since?: string;
  readonly removedIn?: string;
  /** It takes the place of the name itself. */
  readonly standIn?: Helper;
  readonly helper?: Helper;
  /** It is called where the arguments fit none of the forms, since `value` would not take them. */
  readonly forOtherCalls?: Helper;
  /** The form of a call whose file carries text. */
  readonly forText?: string;
  /** How many of the nodes around a call are replaced with it. */
  readonly absorbs?: number;
  /** Whether only Python 2 files get it. For working Python 3, it is more than a fix should do. */
  readonly isForPorts?: boolean;
  /** What a person should know of a replacement that is not quite the same. */
  readonly caveat?: string;
  readonly fits?: Fit;
  /** For a file that this one does not fit. */
  readonly otherwise?: Rewrite;
};

export function standIn(helper: Helper, removedIn: string = "3.0"): Rewrite {
  return { value: helper.name, standIn: helper, since: "3.5", removedIn };
}
