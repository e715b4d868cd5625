import { type Attribute, type Context, defineFixer, py } from "../../engine/api.js";
import { callOf, takes } from "../questions/calls.js";
import { inheritsFrom, isOwnAttribute, ownDefiners } from "../questions/receivers.js";

const ATTRIBUTES: Readonly<Record<string, string>> = {
  add_data: "data",
  get_data: "data",
  has_data: "data",
  get_host: "host",
  get_origin_req_host: "origin_req_host",
  get_selector: "selector",
  get_type: "type",
  is_unverifiable: "unverifiable",
};

export const requestMethods = defineFixer({
  name: "request-methods",
  since: "3.3",
  summary: "Use the attributes of a urllib Request for its old methods",
  explanation:
    "Where the receiver's type is unknown, the file must import urllib2, and the variable be named as a request is.",
  example: {
    before: "import urllib2\n\nrequest = urllib2.Request(url)\nhost = request.get_host()\n",
    after: "import urllib2\n\nrequest = urllib2.Request(url)\nhost = request.host\n",
  },
  names: Object.keys(ATTRIBUTES),
  visit: {
    Attribute(node, ctx) {
      const call = callOf(ctx, node);
      if (!call || ctx.guardedFor(node) === 2 || !isOfRequest(ctx, node)) return;
      const attribute = py`${node.value}.${ATTRIBUTES[node.attr]}`;
      const statement = ctx.parent(call)!;
      if (node.attr === "add_data") {
        if (statement.kind === "Expr" && takes(call, 1)) ctx.replace(statement, py`${attribute} = ${call.args[0]}`);
      } else if (takes(call, 0)) ctx.replace(call, node.attr === "has_data" ? py`${attribute} is not None` : attribute);
    },
  },
});

function isOfRequest(ctx: Context, node: Attribute): boolean {
  if (inheritsFrom(ctx, node.value, "urllib2.Request", "urllib.request.Request")) return !isOwnAttribute(ctx, node);
  return (
    ctx.typeOf(node.value).is("unknown") &&
    /^req(uest)?$/.test(ctx.text(node.value)) &&
    ownDefiners(ctx, node).length === 0 &&
    ctx.findAll(ctx.tree, "alias").some((alias) => ctx.importedModule(alias).name === "urllib2")
  );
}
