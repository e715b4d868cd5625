import type { Fixer } from "../engine/fixer.js";

/** How to convert. The names are the command line's. */
export interface ConversionOptions {
  /** The input's dialect. The default, `auto`, decides for each file. */
  readonly from?: "auto" | 2 | 3 | "2" | "3";
  /** The oldest Python that the output must run on. The default is "3.10". */
  readonly target?: string;
  /** Only these fixers or groups. `default` is those that run unasked, and `all` takes in the optional ones too. */
  readonly select?: readonly string[];
  readonly ignore?: readonly string[];
  /** Turn `inferred` fixes into findings. */
  readonly certain?: boolean;
  /** Keep Python 2's behaviour even where any porter would accept the difference, with helpers. */
  readonly exact?: boolean;
  /** Also write each finding into the code, as a `# TODO(unwart):` comment. */
  readonly annotate?: boolean;
  /** Fixers of your own, in addition to the built-in ones. */
  readonly fixers?: readonly Fixer[];
}
