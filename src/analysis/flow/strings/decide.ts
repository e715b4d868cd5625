import { Origin } from "../model/facts.js";
import { BYTES_TERMINAL, StringFlag, type StringTypes } from "../model/solution.js";
import type { Solver } from "../solving/state/solver.js";
import { findConversions } from "./boundaries.js";
import { CodecChoice } from "./codec-choice.js";
import { collectConstraints } from "./collect.js";
import { Cost } from "./costs.js";
import { cutConstraints } from "./cut.js";
import { findDoubtfulLiterals } from "./doubtful-literals.js";
import { binaryFilesOf, keepUnreadFilesBinary } from "./files.js";
import { Incidence } from "./incidence.js";
import { keepCountedBytes, keepShownText, weighDecodings } from "./old-conversions.js";
import { spreadPins } from "./pinning.js";
import { Reach } from "./reach.js";
import { preferTextBesideUnicode } from "./real-unicode.js";
import { findReasons } from "./reasons.js";
import { markSharedSlots } from "./shared-slots.js";
import { keepRawDataFromUnicode } from "./type-tests.js";

/** What is surely no text: packed numbers, digests, compressed data, pickles. */
const RAW_ORIGINS: ReadonlySet<Origin> = new Set([Origin.Binary, Origin.Pickle]);

/** What need not be UTF-8. */
const DATA_ORIGINS: ReadonlySet<Origin> = new Set([
  Origin.Binary,
  Origin.BinaryFile,
  Origin.BinaryLiteral,
  Origin.Data,
  Origin.Payload,
  Origin.RawLiteral,
]);

export const NO_STRINGS: StringTypes = {
  flags: new Uint8Array(0),
  constraints: new Int32Array(0),
  reasons: new Int32Array(0),
  conversions: new Int32Array(0),
  points: new Int32Array(0),
  pointFlags: new Uint8Array(0),
  conflicts: [],
  heldModes: [],
};

/** Decides which `str` values become bytes, and where and how they are converted to and from text. */
export function decideStringTypes(solver: Solver): StringTypes {
  if (solver.modules.every(({ dialect }) => dialect === 3)) return NO_STRINGS;
  const { builder, heldModes } = collectConstraints(solver);
  const { constraints, formats, toldApart, rawFiles } = builder;
  const incidence = new Incidence(constraints);
  const reach = new Reach(solver, constraints, incidence);
  const isRaw = reach.fromOrigins(RAW_ORIGINS, rawFiles);
  weighDecodings(solver, constraints, reach);
  keepCountedBytes(solver, constraints, reach);
  const isData = reach.fromOrigins(DATA_ORIGINS);
  keepShownText(solver, constraints, reach);
  keepUnreadFilesBinary(solver, constraints, incidence);
  keepRawDataFromUnicode(builder, isRaw);
  preferTextBesideUnicode(builder, isRaw);
  const pinning = spreadPins(solver, constraints, incidence);

  const isFromTextFile = reach.fromOrigins(new Set([Origin.TextFile]));
  const cut = cutConstraints(
    constraints,
    { isRaw, isData, isFromTextFile },
    findDoubtfulLiterals(solver, constraints, reach),
  );
  const isMixed = findConversions(builder, cut);
  const conversions = [...isMixed.keys()];
  const codecs = new CodecChoice(solver, constraints, cut, conversions, reach, {
    isRaw,
    isData,
    rawTexts: [
      ...rawFiles,
      ...solver.strings.spellings.filter(({ method }) => cut.isBytes(method)).map(({ result }) => result),
    ],
    tested: [...toldApart.keys()].map((slot) => solver.subject(slot)),
    binaryFiles: binaryFilesOf(solver, constraints, heldModes),
  });

  const flags = new Uint8Array(new SharedArrayBuffer(solver.slotCount));
  for (let slot = 1; slot < flags.length; slot++) {
    if (cut.isBytes(slot)) flags[slot] = StringFlag.Bytes;
    else flags[slot] = codecs.ofText(slot);
  }
  for (const [slot, format] of formats) if (cut.isBytes(format)) flags[slot]! |= StringFlag.MakesBytes;

  markSharedSlots(
    solver,
    flags,
    new Set(conversions.map((each) => constraints.point(each))),
    new Set(toldApart.keys()),
  );

  conversions.sort((first, second) => constraints.point(first) - constraints.point(second));
  const flagsOf = (conversion: number): number =>
    codecs.ofConversion(conversion) |
    (isMixed.get(conversion) || flags[constraints.from(conversion)]! & StringFlag.Shared ? StringFlag.Shared : 0) |
    (cut.isBytes(constraints.to(conversion)) ? StringFlag.Bytes : 0) |
    (constraints.to(conversion) === BYTES_TERMINAL ? StringFlag.IsString : 0) |
    (constraints.cost(conversion) === Cost.OtherCodec ? StringFlag.Encoded : 0);
  return {
    flags,
    constraints: constraints.fields.view(),
    reasons: findReasons(constraints, incidence, cut, pinning),
    conversions: Int32Array.from(conversions),
    points: Int32Array.from(conversions, (conversion) => constraints.point(conversion)),
    pointFlags: Uint8Array.from(conversions, flagsOf),
    conflicts: pinning.conflicts,
    heldModes,
  };
}
