import type { Constant, ConstantType } from "../nodes.js";
import { decodeString, stringParts } from "../strings.js";

/** A class, so that `value` costs nothing until it is read. */
export class ConstantNode implements Constant {
  declare readonly kind: "Constant";
  declare readonly start: number;
  declare readonly end: number;
  declare readonly serial: number;
  declare readonly parens: number;
  declare readonly type: ConstantType;
  declare readonly raw: string;

  constructor(start: number, end: number, type: ConstantType, raw: string) {
    this.kind = "Constant";
    this.start = start;
    this.end = end;
    this.serial = 0;
    this.parens = 0;
    this.type = type;
    this.raw = raw;
  }

  get value(): Constant["value"] {
    switch (this.type) {
      case "none":
      case "ellipsis":
        return null;
      case "bool":
        return this.raw === "True";
      case "int":
        return integerValue(this.raw);
      case "float":
      case "complex":
        return parseFloat(this.raw.replaceAll("_", ""));
      case "fragment":
        return fragmentValue("", this.raw);
      default:
        return stringParts(this).reduce((value, { prefix, body }) => value + decodeString(prefix, body), "");
    }
  }
}

/** Text within a raw f-string. */
export class RawFragmentNode extends ConstantNode {
  override get value(): string {
    return fragmentValue("r", this.raw);
  }
}

function fragmentValue(prefix: string, raw: string): string {
  return decodeString(prefix, raw.replace(/([{}])\1/g, "$1"));
}

function integerValue(raw: string): number | bigint {
  const digits = raw.replace(/[_lL]/g, "").replace(/^0(?=\d)/, "0o");
  const value = Number(digits);
  return Number.isSafeInteger(value) ? value : BigInt(digits);
}
