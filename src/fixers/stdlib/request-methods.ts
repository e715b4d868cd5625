import { type Attribute, type Context, defineFixer, type FunctionDef, py } from "../../engine/api.js";
import { classOfMethod } from "../questions/blocks.js";
import { callOf, takes } from "../questions/calls.js";
import { inheritsFrom, isOwnAttribute, ownDefiners } from "../questions/receivers.js";

export const ATTRIBUTES: Readonly<Record<string, string>> = {
  add_data: "data",
  get_data: "data",
  has_data: "data",
  get_host: "host",
  get_origin_req_host: "origin_req_host",
  get_selector: "selector",
  get_type: "type",
  is_unverifiable: "unverifiable",
};

/** Hardly any other class has these. */
const OWN_METHODS = new Set(
  "get_full_url add_unredirected_header get_origin_req_host get_selector is_unverifiable has_header".split(" "),
);
/** The methods of a handler to which urllib2 gives a request first. */
const HANDLER_METHOD = /^\w+_(open|request|response)$|^http_error_\w+$|^redirect_request$/;

export const requestMethods = defineFixer({
  name: "request-methods",
  since: "3.3",
  summary: "Use the attributes of a urllib Request for its old methods",
  explanation:
    "A receiver of unknown type counts as a request if urllib2 passes it to a handler, or it is asked for what only a request has.",
  example: {
    before: "import urllib2\n\nrequest = urllib2.Request(url)\nhost = request.get_host()\n",
    after: "import urllib2\n\nrequest = urllib2.Request(url)\nhost = request.host\n",
  },
  names: Object.keys(ATTRIBUTES),
  visit: {
    Attribute(node, ctx) {
      const call = callOf(ctx, node);
      if (node.ctx !== "Load" || ctx.guardedFor(node) === 2 || !isOfRequest(ctx, node)) return;
      const isSetter = node.attr === "add_data";
      if (!call || !takes(call, isSetter ? 1 : 0) || (isSetter && ctx.parent(call)!.kind !== "Expr"))
        return ctx.report(
          node,
          `a Request has no ${node.attr} now, so this raises an AttributeError. Use its attribute ${ATTRIBUTES[node.attr]}`,
          { rank: "will-fail" },
        );
      const attribute = py`${node.value}.${ATTRIBUTES[node.attr]}`;
      const statement = ctx.parent(call)!;
      if (isSetter) ctx.replace(statement, py`${attribute} = ${call.args[0]}`);
      else ctx.replace(call, node.attr === "has_data" ? py`${attribute} is not None` : attribute);
    },
  },
});

function isOfRequest(ctx: Context, node: Attribute): boolean {
  if (inheritsFrom(ctx, node.value, "urllib2.Request", "urllib.request.Request")) return !isOwnAttribute(ctx, node);
  if (!ctx.typeOf(node.value).is("unknown") || ownDefiners(ctx, node).length > 0) return false;
  const variable = ctx.binding(node.value);
  const asked = [node, ...(variable?.references.map((use) => ctx.parent(use)!) ?? [])];
  if (ctx.dialect === 2 && asked.some((use) => use.kind === "Attribute" && OWN_METHODS.has(use.attr))) return true;
  const method = variable?.scope.node;
  const owner =
    method?.kind === "FunctionDef" && HANDLER_METHOD.test(method.name) ? classOfMethod(ctx, method) : undefined;
  const isHandler =
    owner && ctx.flow.classOf(owner).order.some(({ qualifiedName }) => /^urllib(2|\.request)\./.test(qualifiedName));
  return Boolean(isHandler) && variable!.definitions[0]!.node === (method as FunctionDef).args.args[1];
}
