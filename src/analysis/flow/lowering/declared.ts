// A value with a declared type passes through a Declared slot, beside a sample: facts that make a value of that type.
import type { Expression, Node } from "../../../cst/nodes.js";
import type { Declaration } from "../declarations/declarations.js";
import type { DeclaredType } from "../declarations/declared-type.js";
import { Authority, AUTHORITY_BITS, Op } from "../model/facts.js";
import { INT, NONE } from "../model/kinds.js";
import { CONVERTIBLE, DECLARED, INTEGER, REREAD, STORED } from "../model/uses.js";
import type { Lowering } from "./lowering.js";
import { cellOf, variableOf } from "./variables.js";

/**
 * The slot of `value` under whatever is declared of `node`: `value` itself if nothing is. `source` is the expression
 * that gives the value, if it could be converted there.
 */
export function declared(lowering: Lowering, node: Node, value: number, source?: Expression): number {
  let slot = value;
  for (const declaration of lowering.declarations.of(node)) {
    const { authority, type, offset, pinIndex = 0 } = declaration;
    const kinds = type.form === "plain" ? type.kinds : 0;
    if (kinds === NONE) continue;
    if (kinds === INT && authority === Authority.Pin) lowering.use(slot, INTEGER);
    const sample = new SampleLowering(lowering, node, declaration).lower(type);
    // Of two pins on one value, neither can give way by a conversion.
    const mark = source && slot === value ? DECLARED | CONVERTIBLE : DECLARED;
    const authorityAndPin = authority | (pinIndex << AUTHORITY_BITS);
    slot = lowering.use(lowering.emitAt(offset, Op.Declared, source ?? node, slot, sample, authorityAndPin), mark);
  }
  return slot;
}

class SampleLowering {
  constructor(
    private readonly lowering: Lowering,
    private readonly node: Node,
    private readonly declaration: Declaration,
  ) {}

  lower(type: DeclaredType): number {
    const { lowering } = this;
    switch (type.form) {
      case "plain":
        return lowering.use(this.emit(Op.Constant, type.kinds, type.origin), DECLARED);
      case "container": {
        const [elements, values] = type.parts.map((part) => lowering.use(this.merge(part), STORED | REREAD));
        return this.emit(Op.Container, type.kind, elements, values);
      }
      case "tuple":
        return this.emit(Op.Tuple, lowering.list(type.items.map((item) => this.lower(item))));
      case "instance": {
        const binding = lowering.input.scopes.module.bindings.get(type.className)!;
        return this.emit(Op.InstanceOf, cellOf(lowering, this.node, variableOf(lowering, binding)));
      }
      case "union":
        return this.merge(type);
    }
  }

  private merge(type: DeclaredType): number {
    const merged = this.emit(Op.Merge);
    for (const member of type.form === "union" ? type.members : [type]) this.lowering.flow(this.lower(member), merged);
    return merged;
  }

  private emit(op: Op, first?: number, second?: number, third?: number): number {
    return this.lowering.emitAt(this.declaration.offset, op, this.node, first, second, third);
  }
}
