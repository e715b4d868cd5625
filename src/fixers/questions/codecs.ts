import { describeCodec } from "../../engine/api.js";

/** Whether the codec agrees with Python 3's default wherever it succeeds. */
export function isUtf8OrAscii(name: string): boolean {
  const { encoding } = describeCodec(name);
  return encoding === "utf-8" || encoding === "ascii";
}
