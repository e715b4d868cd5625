import {
  type Attribute,
  type Call,
  type ClassDef,
  type ClassInfo,
  type Context,
  defineFixer,
  type Node,
  py,
} from "../../engine/api.js";
import { methodOf, renameMember, soleAssignment } from "../questions/blocks.js";
import { callOf, integerOf, isMethodCall, takes } from "../questions/calls.js";
import { isConsumed, listOf } from "../questions/laziness.js";
import { inheritsFrom, isImportedModule, isOwnAttribute, isReceiver, ownDefiners } from "../questions/receivers.js";
import { gainsIter } from "./library-protocols.js";

export interface Method {
  /** The classes that had it, by the start of their qualified names. */
  readonly owners: RegExp;
  /** What a reason calls one of them. */
  readonly owner: string;
  /**
   * What becomes of it on an unknown receiver, if no class of the project has it. `rename`: other libraries that have
   * the method have its successor too. `rename in 2`: in Python 3 code it works as it is, and so is some other library's.
   */
  readonly ifUnknown: "rename" | "rename in 2" | "report in 2" | "keep";
  readonly name: string;
  readonly since: string;
}

const ARRAY = { owners: /^array\./, owner: "an array", ifUnknown: "rename", since: "3.2" } as const;
const THREAD = { owners: /^threading\./, owner: "a thread", ifUnknown: "rename", since: "2.6" } as const;
const MESSAGE = {
  owners: /^(mimetools|rfc822)\./,
  owner: "a message",
  ifUnknown: "report in 2",
  since: "3.0",
} as const;
const TRANSLATIONS = {
  owners: /^gettext\./,
  owner: "a catalog of gettext",
  ifUnknown: "rename in 2",
  since: "3.0",
} as const;
const ELEMENT = {
  owners: /^xml\.etree\./,
  owner: "an element or tree of xml.etree",
  ifUnknown: "rename",
  since: "2.7",
} as const;

export const METHODS: ReadonlyMap<string, Method> = new Map([
  ["tostring", { ...ARRAY, name: "tobytes" }],
  ["fromstring", { ...ARRAY, name: "frombytes" }],
  ["isAlive", { ...THREAD, name: "is_alive" }],
  ["getiterator", { ...ELEMENT, name: "iter" }],
  ["getchildren", { ...ELEMENT, name: "" }],
  [
    "readfp",
    { owners: /^config_?parser\./i, owner: "a ConfigParser", ifUnknown: "rename", name: "read_file", since: "3.2" },
  ],
  ["ugettext", { ...TRANSLATIONS, name: "gettext" }],
  ["ungettext", { ...TRANSLATIONS, name: "ngettext" }],
  ["union_update", { owners: /^sets\./, owner: "a sets.Set", ifUnknown: "rename in 2", name: "update", since: "2.4" }],
  // An HTTPResponse still has these two.
  ["getheader", { ...MESSAGE, ifUnknown: "keep", name: "get" }],
  ["getheaders", { ...MESSAGE, ifUnknown: "keep", name: "get_all" }],
  ["gettype", { ...MESSAGE, name: "get_content_type" }],
  ["getmaintype", { ...MESSAGE, name: "get_content_maintype" }],
  ["getsubtype", { ...MESSAGE, name: "get_content_subtype" }],
  ["getparam", { ...MESSAGE, name: "get_param" }],
]);

/** The methods behind the properties of a UUID. */
const UUID_GETTERS: readonly string[] =
  `bytes bytes_le clock_seq clock_seq_hi_variant clock_seq_low fields hex node time
  time_hi_version time_low time_mid urn variant version`
    .split(/\s+/)
    .map((field) => `get_${field}`);

/** Switches that are gone, since they are always on now: the class that had each. */
const FIXED_FLAGS: Readonly<Record<string, string>> = { returns_unicode: "pyexpat.XMLParserType" };

export const removedMethods = defineFixer({
  name: "removed-methods",
  summary: "Use the successors of methods that library classes have lost",
  explanation:
    "`array.tostring`, `Thread.isAlive`, `Element.getchildren`, `ConfigParser.readfp` and others. Where the receiver's type " +
    "is unknown, the project must define no such method, and one that other libraries may mean otherwise gets a finding. " +
    "An override of `ugettext` is renamed with its calls. Any other gets a finding, with the calls that were left for its sake.",
  example: {
    before: "import array\n\ndata = array.array(code, samples).tostring()\n",
    after: "import array\n\ndata = array.array(code, samples).tobytes()\n",
  },
  names: [...METHODS.keys(), ...Object.keys(FIXED_FLAGS), ...UUID_GETTERS, "unescape"],
  visit: {
    ClassDef(node, ctx) {
      for (const [old, { definitions }] of ctx.scopeInside(node)!.bindings) {
        const method = METHODS.get(old);
        if (!method?.name || ctx.dialect !== 2 || !ctx.targets(method.since)) continue;
        if (isRenamedWithOverrides(ctx, old)) renameOverride(ctx, node, old, method.name);
        else reportOverride(ctx, node, definitions[0]!.node, old);
      }
    },
    Attribute(node, ctx) {
      if (Object.hasOwn(FIXED_FLAGS, node.attr)) return dropFlag(ctx, node);
      if (node.ctx !== "Load" || ctx.guardedFor(node) === 2) return;
      if (node.attr === "unescape") return fixUnescape(ctx, node);
      if (UUID_GETTERS.includes(node.attr)) return readUuidField(ctx, node);
      const method = METHODS.get(node.attr)!;
      if (isOfMessage(ctx, node)) return renameUse(ctx, node, method.name);
      if (!ctx.targets(method.since) || isImportedModule(ctx, node.value)) return;
      if (ctx.dialect === 2 && isRenamedWithOverrides(ctx, node.attr)) return ctx.rename(node, method.name);
      const type = ctx.typeOf(node.value);
      if (isOwnAttribute(ctx, node)) return reportSharedCall(ctx, node, type.classes);
      const isKnown =
        (type.mayBe("set") && method.owners.test("sets.Set")) ||
        type.classes.some((info) => info.order.some(({ qualifiedName }) => method.owners.test(qualifiedName)));
      const call = callOf(ctx, node);
      if (!isKnown) {
        const isOpen =
          type.mayBe("unknown") &&
          ownDefiners(ctx, node).every((info) => gainsSuccessor(ctx, node, info)) &&
          fitsCall(ctx, node, call);
        if (
          !isOpen &&
          type.mayBe("unknown") &&
          ctx.dialect === 2 &&
          ownDefiners(ctx, node).some((info) => descendsFromOwner(info, method))
        )
          return reportKeptCall(ctx, node);
        if (!isOpen || method.ifUnknown === "keep" || (method.ifUnknown !== "rename" && ctx.dialect === 3)) return;
        if (method.ifUnknown === "report in 2")
          return ctx.report(
            node,
            `${ctx.flow.explain(node.value)}. If it is a message's headers, they have no ${node.attr} now: write ${method.name}`,
            { rank: "may-fail" },
          );
      }
      if (method.name === "" && !call)
        return ctx.report(node, `${method.owner} has no ${node.attr} now. Write a function that gives list() of it`, {
          rank: isKnown ? "will-fail" : "may-fail",
        });
      const reason = isKnown
        ? undefined
        : `the receiver at ${ctx.placeOf(node)} is taken for ${method.owner}, since no class of the project within ` +
          `its reach defines \`${node.attr}\`${ownDefiners(ctx, node).length > 0 ? " alone" : ""}, and ${ctx.flow.explain(node.value)}`;
      ctx.fix({ at: node, confidence: isKnown ? "certain" : "inferred", reason }, () => {
        if (method.name === "") return call && ctx.replace(call, listOf(ctx, node.value, node));
        renameUse(ctx, node, method.name);
        if (node.attr === "getiterator" && call && !isConsumed(ctx, call)) ctx.replace(call, listOf(ctx, call, node));
      });
    },
  },
});

function gainsSuccessor(ctx: Context, { attr }: Attribute, info: ClassInfo): boolean {
  return attr === "getiterator" && ctx.dialect === 2 && ctx.isRunning("library-protocols") && gainsIter(info);
}

function renameUse(ctx: Context, node: Attribute, name: string): void {
  ctx.rename(node, name);
  const call = callOf(ctx, node);
  // It gives None for a header that is missing.
  if (name === "get_all" && call && takes(call, 1)) ctx.addArgument(call, py`[]`);
}

function descendsFromOwner({ order }: ClassInfo, { owners }: Method): boolean {
  return order.some(({ path, qualifiedName }) => path === undefined && owners.test(qualifiedName));
}

/** Whether the project overrides this method of a catalog, and each class that does can take the new name. */
function isRenamedWithOverrides(ctx: Context, old: string): boolean {
  const [method, definers] = [METHODS.get(old)!, ctx.flow.classesDefining(old)];
  const isOverride = (info: ClassInfo): boolean => descendsFromOwner(info, method) && !info.defines(method.name);
  return method.owners === TRANSLATIONS.owners && definers.length > 0 && definers.every(isOverride);
}

function renameOverride(ctx: Context, owner: ClassDef, old: string, name: string): void {
  renameMember(ctx, owner, old, name);
  const override = methodOf(owner, old);
  const isNamedInString = ctx.findAll(ctx.tree, "Constant").some(({ value }) => value === old);
  if (override && isNamedInString) ctx.insertAfter(override, py`${old} = ${name}`);
  // The override would call itself.
  for (const { attr, value } of override ? ctx.findAll(override, "Attribute") : [])
    if (attr === name && isReceiver(ctx, value)) ctx.replace(value, py`${ctx.builtin("super")}()`);
}

/** An override keeps its name, while the calls on the library's own class take the new one. */
function reportOverride(ctx: Context, owner: ClassDef, at: Node, old: string): void {
  const [info, method] = [ctx.flow.classOf(owner), METHODS.get(old)!];
  if (!descendsFromOwner(info, method) || info.defines(method.name)) return;
  ctx.report(
    at,
    `${method.owner} has ${method.name} in place of ${old} now, so this overrides nothing. Rename it and its calls to ${method.name}`,
    { rank: "may-fail", cause: `override of ${old}` },
  );
}

/** The call is left for the sake of an override, though an object without that may come here too. */
function reportSharedCall(ctx: Context, node: Attribute, classes: readonly ClassInfo[]): void {
  const method = METHODS.get(node.attr)!;
  const lacks = (info: ClassInfo): boolean =>
    descendsFromOwner(info, method) && info.find(node.attr)?.path === undefined;
  if (classes.some(lacks)) reportKeptCall(ctx, node);
}

function reportKeptCall(ctx: Context, node: Attribute): void {
  const { owner, name } = METHODS.get(node.attr)!;
  ctx.report(
    node,
    `${owner} has no ${node.attr} now, so this fails for one that does not override it. ` +
      (name ? `Rename the override and its calls to ${name}` : "Write list() of it"),
    { rank: "may-fail", cause: `override of ${node.attr}` },
  );
}

/** The `tostring` and `fromstring` of XML libraries are functions, which take an argument or give a result. */
function fitsCall(ctx: Context, node: Attribute, call: Call | undefined): boolean {
  if (METHODS.get(node.attr)!.owners !== ARRAY.owners) return true;
  if (!call || ctx.flow.externalName(node.value) !== undefined) return false;
  return node.attr === "tostring" ? takes(call, 0) : takes(call, 1) && ctx.isDiscarded(call);
}

/** The headers of a request or response: an `info()` or a `headers` that is asked for what only a message had. */
function isOfMessage(ctx: Context, node: Attribute): boolean {
  const source = soleAssignment(ctx, node.value)?.value ?? node.value;
  const isHeaders = isMethodCall(source, "info") || (source.kind === "Attribute" && source.attr === "headers");
  return (
    isHeaders &&
    METHODS.get(node.attr)!.owners === MESSAGE.owners &&
    ctx.dialect === 2 &&
    ctx.targets("3.0") &&
    ownDefiners(ctx, node).length === 0
  );
}

function dropFlag(ctx: Context, node: Attribute): void {
  if (!ctx.targets("3.0") || ctx.guardedFor(node) === 2 || isOwnAttribute(ctx, node)) return;
  const statement = ctx.parent(node)!;
  const isKnown = inheritsFrom(ctx, node.value, FIXED_FLAGS[node.attr]!);
  const value = statement.kind === "Assign" && statement.targets.length === 1 ? statement.value : undefined;
  const isSwitchedOn = value?.kind === "Constant" && (value.value === true || Boolean(integerOf(value)));
  if (isKnown && node.ctx === "Load") ctx.replace(node, py`True`);
  else if (isKnown && isSwitchedOn) ctx.remove(statement);
  else if (isKnown || (ctx.dialect === 2 && ctx.typeOf(node.value).mayBe("unknown")))
    ctx.report(
      node,
      `a ${FIXED_FLAGS[node.attr]} has no ${node.attr} now, and acts as if it were on. Remove this, and mend what relied on it`,
      { rank: isKnown ? "will-fail" : "may-fail" },
    );
}

function readUuidField(ctx: Context, node: Attribute): void {
  const [call, { classes }] = [callOf(ctx, node), ctx.typeOf(node.value)];
  const isUuid = classes.length > 0 && classes.every((info) => info.inherits("uuid.UUID"));
  if (call && takes(call, 0) && isUuid && !isOwnAttribute(ctx, node))
    ctx.replace(call, py`${node.value}.${node.attr.slice("get_".length)}`);
}

function fixUnescape(ctx: Context, node: Attribute): void {
  const isParser = inheritsFrom(ctx, node.value, "HTMLParser.HTMLParser", "html.parser.HTMLParser");
  if (isParser && ctx.targets("3.4") && !isOwnAttribute(ctx, node))
    ctx.replace(node, py`${ctx.importName("html", "unescape")}`);
}
