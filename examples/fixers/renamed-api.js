import { defineFixer, py } from "unwart";

const KEYWORDS = { secs: "timeout", tries: "attempts" };

/** `net.get(url, secs=3)` becomes `fetch(url, timeout=3)`, from `net.http`. */
export default defineFixer({
  name: "renamed-api",
  summary: "Replace net.get with net.http.fetch, whose keywords differ",
  visit: {
    Call(node, ctx) {
      if (ctx.qualifiedName(node.func) !== "net.get") return;
      if (node.keywords.some(({ arg }) => arg === null))
        return ctx.report(node, "rename secs and tries among the ** keywords by hand");
      ctx.replace(node.func, py`${ctx.importName("net.http", "fetch")}`);
      for (const keyword of node.keywords) {
        if (Object.hasOwn(KEYWORDS, keyword.arg)) ctx.rename(keyword, KEYWORDS[keyword.arg]);
      }
    },
  },
});
