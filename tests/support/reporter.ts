/** A plugin that reports each `say(RANK, MESSAGE, CAUSE)` of the code as just that. The cause may be left out. */
export const REPORTER = `export default {
  name: "say",
  summary: "Report what the code asks for",
  visit: {
    Call(node, ctx) {
      if (node.func.id !== "say") return;
      const [rank, message, cause] = node.args.map((argument) => ctx.text(argument).slice(1, -1));
      ctx.report(node, message, { rank, cause });
    },
  },
};`;
