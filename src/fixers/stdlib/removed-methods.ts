import { type Attribute, type Context, defineFixer, py } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { callOf, isMethodCall } from "../questions/calls.js";
import { isConsumed, listOf } from "../questions/laziness.js";
import { inheritsFrom, isImportedModule, isOwnAttribute, ownDefiners } from "../questions/receivers.js";

interface Method {
  /** The classes that had it, by the start of their qualified names. */
  readonly owners: RegExp;
  /** For a receiver of unknown type: the module whose import shows that it is likely one of those. */
  readonly module: RegExp;
  readonly name: string;
  readonly since: string;
}

const ARRAY = { owners: /^array\./, module: /^array$/, since: "3.2" };
const THREAD = { owners: /^threading\./, module: /^threading$/, since: "2.6" };
const MESSAGE = { owners: /^(mimetools|rfc822)\./, module: /^(BaseHTTPServer|mimetools)$/, since: "3.0" };
const TRANSLATIONS = { owners: /^gettext\./, module: /^gettext$/, since: "3.0" };
const ELEMENT = { owners: /^xml\.etree\./, module: /etree|ElementTree/, since: "2.7" };

const METHODS: ReadonlyMap<string, Method> = new Map([
  ["tostring", { ...ARRAY, name: "tobytes" }],
  ["fromstring", { ...ARRAY, name: "frombytes" }],
  ["isAlive", { ...THREAD, name: "is_alive" }],
  ["getiterator", { ...ELEMENT, name: "iter" }],
  ["getchildren", { ...ELEMENT, name: "" }],
  ["readfp", { owners: /^config_?parser\./i, module: /^configparser$/i, name: "read_file", since: "3.2" }],
  ["ugettext", { ...TRANSLATIONS, name: "gettext" }],
  ["ungettext", { ...TRANSLATIONS, name: "ngettext" }],
  ["union_update", { owners: /^sets\./, module: /^sets$/, name: "update", since: "2.4" }],
  ["getheader", { ...MESSAGE, name: "get" }],
  ["getheaders", { ...MESSAGE, module: /^mimetools$/, name: "get_all" }],
  ["gettype", { ...MESSAGE, name: "get_content_type" }],
  ["getmaintype", { ...MESSAGE, name: "get_content_maintype" }],
  ["getsubtype", { ...MESSAGE, name: "get_content_subtype" }],
  ["getparam", { ...MESSAGE, name: "get_param" }],
]);

export const removedMethods = defineFixer({
  name: "removed-methods",
  summary: "Use the successors of methods that library classes have lost",
  explanation:
    "`array.tostring`, `Thread.isAlive`, `Element.getchildren`, `ConfigParser.readfp` and others. Where the receiver's type " +
    "is unknown, the file must import the module in question, and the project must define no such method.",
  example: {
    before: "import array\n\ndata = array.array(code, samples).tostring()\n",
    after: "import array\n\ndata = array.array(code, samples).tobytes()\n",
  },
  names: [...METHODS.keys(), "unescape", "returns_unicode"],
  visit: {
    Attribute(node, ctx) {
      if (node.attr === "returns_unicode") return dropReturnsUnicode(ctx, node);
      if (node.ctx !== "Load" || ctx.guardedFor(node) === 2) return;
      if (node.attr === "unescape") return fixUnescape(ctx, node);
      const method = METHODS.get(node.attr)!;
      if (isOfMessage(ctx, node)) return ctx.rename(node, method.name);
      if (!ctx.targets(method.since) || isImportedModule(ctx, node.value) || isOwnAttribute(ctx, node)) return;
      const type = ctx.typeOf(node.value);
      const isKnown = type.classes.some((info) =>
        info.order.some(({ qualifiedName }) => method.owners.test(qualifiedName)),
      );
      const isLikely =
        !type.is("instance", "none") &&
        ownDefiners(ctx, node).length === 0 &&
        (ctx.once(importedModules).some((name) => method.module.test(name)) || isTelling(ctx, node.attr));
      const call = callOf(ctx, node);
      const isOfModule =
        /^(to|from)string$/.test(node.attr) &&
        (ctx.qualifiedName(node.value) !== undefined || (node.attr === "tostring" && call?.args.length));
      if (!isKnown && (!isLikely || isOfModule)) return;
      ctx.fix({ at: node, confidence: isKnown ? "certain" : "inferred" }, () => {
        if (method.name === "") return call && ctx.replace(call, listOf(ctx, node.value, node));
        ctx.rename(node, method.name);
        if (node.attr === "getiterator" && call && !isConsumed(ctx, call)) ctx.replace(call, listOf(ctx, call, node));
      });
    },
  },
});

/** The headers of a response, as `urllib` gives them. */
function isOfMessage(ctx: Context, node: Attribute): boolean {
  const source = soleAssignment(ctx, node.value)?.value ?? node.value;
  const isHeaders = isMethodCall(source, "info") || (source.kind === "Attribute" && source.attr === "headers");
  return (
    isHeaders &&
    METHODS.get(node.attr)!.owners === MESSAGE.owners &&
    ctx.dialect === 2 &&
    ctx.targets("3.0") &&
    ownDefiners(ctx, node).length === 0 &&
    ctx.once(importedModules).some((name) => /^urllib2?$/.test(name))
  );
}

/** An Expat parser gives only text now. */
function dropReturnsUnicode(ctx: Context, node: Attribute): void {
  if (!ctx.targets("3.0") || ctx.guardedFor(node) === 2 || !ctx.typeOf(node.value).mayBe("unknown", "instance")) return;
  if (!ctx.once(importedModules).some((name) => name.includes("expat"))) return;
  const statement = ctx.parent(node)!;
  if (node.ctx === "Load") ctx.replace(node, py`True`);
  else if (statement.kind === "Assign" && statement.targets.length === 1) ctx.remove(statement);
}

function fixUnescape(ctx: Context, node: Attribute): void {
  const isParser = inheritsFrom(ctx, node.value, "HTMLParser.HTMLParser", "html.parser.HTMLParser");
  if (isParser && ctx.targets("3.4") && !isOwnAttribute(ctx, node))
    ctx.replace(node, py`${ctx.importName("html", "unescape")}`);
}

/** Whether hardly any other class has a method of this name. */
function isTelling(ctx: Context, name: string): boolean {
  const isRare = ["getchildren", "getiterator", "readfp"].includes(name);
  return isRare && ctx.dialect === 2 && ctx.flow.classesDefining(name).length === 0;
}

function importedModules(ctx: Context): string[] {
  return ctx.findAll(ctx.tree, "alias").flatMap((alias) => {
    const { name, path } = ctx.importedModule(alias);
    return path === undefined ? [name, `${name}.${alias.name}`] : [];
  });
}
