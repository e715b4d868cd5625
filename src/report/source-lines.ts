import { decodeSource } from "../source/decode.js";
import { asBuffer } from "../source/characters.js";
import { LineMap } from "../source/positions.js";

/** The lines of a file, however it is encoded. */
export function linesOf(bytes: Uint8Array): LineMap {
  try {
    return new LineMap(decodeSource(bytes).text.replace(/^\ufeff/, ""));
  } catch {
    return new LineMap(asBuffer(bytes).toString("latin1"));
  }
}
