import { defineFixer, py } from "../../engine/api.js";
import { formatFields } from "../questions/formats.js";

export const integerArguments = defineFixer({
  name: "integer-arguments",
  summary: "Cut a float to an int where Python 2 did so unasked",
  explanation:
    "`%x`, `%o`, `%c`, `range`, `randrange` and a file's `seek` and `read` took a float. Only a value that is known to be one at times gets `int()`.",
  example: { before: 'shade = "%02x" % (level * 255.0)\n', after: 'shade = "%02x" % int(level * 255.0)\n' },
  names: ["range", "xrange", "randrange", "randint", "seek", "read", "chr"],
  visit: {
    BinOp(node, ctx) {
      for (const { value, letter } of node.op === "%" ? formatFields(node) : []) {
        if ("xXoc".includes(letter) && ctx.typeOf(value).mayBe("float"))
          ctx.replace(value, py`${ctx.builtin("int")}(${value})`);
      }
    },
    Call(node, ctx) {
      const isOfFile = node.func.kind === "Attribute" && ctx.typeOf(node.func.value).is("file");
      if (!isOfFile && !/^(builtins|random)\./.test(ctx.qualifiedName(node.func) ?? "")) return;
      for (const arg of node.args) {
        const type = ctx.typeOf(arg);
        if (type.mayBe("float") && type.is("float", "int")) ctx.replace(arg, py`${ctx.builtin("int")}(${arg})`);
      }
    },
  },
});
