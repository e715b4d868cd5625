import { type ClassDef, type ClassInfo, type Context, defineFixer, py } from "../../engine/api.js";
import { methodOf, prepend } from "../questions/blocks.js";
import { builtinCalled } from "../questions/calls.js";
import { isReceiver } from "../questions/receivers.js";

/** What cookiejar called on a request, and the attribute that it reads now. */
const REQUEST_ATTRIBUTES: Readonly<Record<string, string>> = {
  get_type: "type",
  get_host: "host",
  get_origin_req_host: "origin_req_host",
  is_unverifiable: "unverifiable",
};

/** The methods of a CookieJar that are given a request or a response. */
const JAR_METHODS = ["extract_cookies", "make_cookies", "add_cookie_header"];

/** With one of these beside `getiterator`, a class stands in for an element. */
const ELEMENT_METHODS = ["makeelement", "findall", "getchildren"];

export const libraryProtocols = defineFixer({
  name: "library-protocols",
  since: "2.7",
  dialect: 2,
  summary: "Give a class what the library now asks of it",
  explanation:
    "Headers and requests of your own that go to a CookieJar gain `get_all` and the attributes that it reads. An element " +
    "of your own gains `iter`. A `suiteClass` of unittest still gets its tests as a list.",
  visit: {
    ClassDef(node, ctx) {
      if (ctx.guardedFor(node) === 2) return;
      completeHeaders(ctx, node);
      completeRequest(ctx, node);
      completeElement(ctx, node);
      if (ctx.targets("3.0")) listTests(ctx, node);
    },
  },
});

function usesCookieJar(ctx: Context): boolean {
  return JAR_METHODS.some((name) => ctx.flow.hasAttribute(name, "read"));
}

/** A base from elsewhere may have it already. */
function surelyLacks(info: ClassInfo, name: string): boolean {
  const isOwn = info.order.every(
    ({ path, qualifiedName }) => path !== undefined || qualifiedName.startsWith("builtins."),
  );
  return isOwn && !info.hasUnknownBase && !info.find(name);
}

function completeHeaders(ctx: Context, owner: ClassDef): void {
  const method = methodOf(owner, "getheaders");
  if (method?.args.args.length !== 2 || !usesCookieJar(ctx) || !surelyLacks(ctx.flow.classOf(owner), "get_all")) return;
  ctx.insertAfter(
    method,
    py.code("def get_all(self, name, default=None):\n    return self.getheaders(name) or default"),
  );
}

function completeRequest(ctx: Context, owner: ClassDef): void {
  if (!methodOf(owner, "get_full_url") || !usesCookieJar(ctx)) return;
  for (const [old, name] of Object.entries(REQUEST_ATTRIBUTES)) {
    const method = methodOf(owner, old);
    if (!method || !surelyLacks(ctx.flow.classOf(owner), name)) continue;
    const isTaken = ctx.findAll(owner, "Attribute").some(({ attr, value }) => attr === name && isReceiver(ctx, value));
    if (!isTaken) ctx.insertAfter(method, py.code(`@property\ndef ${name}(self):\n    return self.${old}()`));
  }
}

/** For a class that defines `getiterator`. */
export function gainsIter(info: ClassInfo): boolean {
  return surelyLacks(info, "iter") && ELEMENT_METHODS.some((name) => info.find(name));
}

/** A parser may build such elements where the library's own are expected, and those are asked for `iter`. */
function completeElement(ctx: Context, owner: ClassDef): void {
  const method = methodOf(owner, "getiterator");
  if (!method || !gainsIter(ctx.flow.classOf(owner))) return;
  ctx.insertAfter(method, py.code("def iter(self, *args, **kwargs):\n    return self.getiterator(*args, **kwargs)"));
}

/** A loader passes the result of `map`. */
function listTests(ctx: Context, owner: ClassDef): void {
  const init = methodOf(owner, "__init__");
  const tests = init?.args.args[1];
  if (!init || tests?.kind !== "arg") return;
  if (
    !ctx.flow
      .classOf(owner)
      .order.some(({ qualifiedName }) => /^unittest2?\.(suite\.)?(Base)?TestSuite$/.test(qualifiedName))
  )
    return;
  if (!ctx.flow.hasAttribute("suiteClass", "assigned") && ctx.flow.classesDefining("suiteClass").length === 0) return;
  const takers = ctx.binding(tests)!.references.map((use) => ctx.parent(use)!);
  const isPassedOn = takers.length === 1 && takers[0]!.kind === "Call" && builtinCalled(ctx, takers[0]) !== "len";
  if (takers.length === 0 || isPassedOn || takers.some((taker) => builtinCalled(ctx, taker) === "isinstance")) return;
  const name = py.code(tests.arg);
  prepend(
    ctx,
    init.body,
    py`if ${ctx.builtin("isinstance")}(${name}, ${ctx.builtin("map")}):\n    ${name} = ${ctx.builtin("list")}(${name})`,
  );
}
