import type { Progress } from "../engine/context.js";
import type { ConversionRequest } from "./stages.js";

/** How far the port of the file at `path` is, as seen from the member that is being converted. */
export function progressOf(
  path: string,
  { plan, member, aftermath }: Omit<ConversionRequest, "isRepeatable">,
): Progress {
  const own = plan.files[member]!;
  const file = plan.files[plan.membersByPath.get(path) ?? -1];
  if (!file || aftermath.failed.has(path)) return "left";
  if (!file.isUnproved && file.basis !== "unsure")
    return file.dialect === 3 ? "done" : file.isConverted ? "converting" : "left";
  // Converted code often proves nothing. Beside a file that was ported, with no Python 2 left, it is taken for that.
  const isPorted = own.dialect === 3 && own.basis === "proved";
  return isPorted && !aftermath.python2Remains ? "done" : "left";
}
