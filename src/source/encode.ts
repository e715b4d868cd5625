import { Buffer } from "node:buffer";
import { asBuffer, encodeCharacter } from "./characters.js";
import { EncodingError, type DecodedSource, type SpelledCharacter } from "./decode.js";
import { LineMap, type TextEdit } from "./positions.js";

/** A file's bytes and the edits to them, as byte strings. */
export interface ByteEdits {
  readonly before: string;
  readonly edits: readonly TextEdit[];
}

const BEYOND_ASCII = /[^\0-\x7f]/gu;

/** Carries edits of the text over to its bytes. Nothing else is encoded again. Throws EncodingError. */
export function encodeEdits(source: DecodedSource, edits: readonly TextEdit[]): ByteEdits {
  const { text, bytes, spelled } = source;
  const isAscii = spelled ? spelled.length === 0 : text.length === bytes.length;
  return {
    before: isAscii ? text : asBuffer(bytes).toString("latin1"),
    edits: spelled ? respell(source, spelled, edits) : encodeAsUtf8(text, isAscii, edits),
  };
}

function encodeAsUtf8(text: string, isAscii: boolean, edits: readonly TextEdit[]): TextEdit[] {
  let offset = 0;
  let byteOffset = 0;
  const advanceTo = (next: number): number => {
    byteOffset += isAscii ? next - offset : Buffer.byteLength(text.slice(offset, next));
    offset = next;
    return byteOffset;
  };
  return edits.map((edit) => ({
    start: advanceTo(edit.start),
    end: advanceTo(edit.end),
    text: edit.text.replace(/[^\0-\x7f]+/g, (run) => Buffer.from(run).toString("latin1")),
  }));
}

/** Some codings spell a character in two ways. Text that an edit only carries along keeps the way that it had. */
function respell(source: DecodedSource, spelled: readonly SpelledCharacter[], edits: readonly TextEdit[]): TextEdit[] {
  const inFile = new Map(spelled.map(({ character, spelling }) => [character, spelling]));
  let next = 0;
  let surplus = 0;
  const advanceTo = (offset: number): number => {
    for (; next < spelled.length && spelled[next]!.offset < offset; next++) {
      surplus += spelled[next]!.spelling.length - spelled[next]!.character.length;
    }
    return offset + surplus;
  };
  return edits.map((edit) => {
    const start = advanceTo(edit.start);
    const firstReplaced = next;
    const end = advanceTo(edit.end);
    const replaced = new Map<string, string[]>();
    for (const { character, spelling } of spelled.slice(firstReplaced, next).reverse()) {
      if (!replaced.get(character)?.push(spelling)) replaced.set(character, [spelling]);
    }
    const text = edit.text.replace(BEYOND_ASCII, (character) => {
      const spelling =
        replaced.get(character)?.pop() ?? inFile.get(character) ?? encodeCharacter(character, source.coding);
      if (spelling !== undefined) return spelling;
      const message = `a fix would write "${character}", which the file's coding, ${source.coding.name}, does not have`;
      throw new EncodingError(message, new LineMap(source.text).positionOf(edit.start));
    });
    return { start, end, text };
  });
}
