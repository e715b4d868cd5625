import { type Call, type Context, defineFixer, type Expression, type Helper, py } from "../../engine/api.js";
import { soleAssignment } from "../questions/blocks.js";
import { isMethodCall, takes } from "../questions/calls.js";
import { ownDefiners } from "../questions/receivers.js";
import { pasted } from "./stand-ins/pasted.js";

const SORT_ELEMENTS = pasted(`
def sort_attributes(tree):
    """ElementTree wrote attributes in this order until Python 3.8."""
    for element in tree.iter():
        for name in sorted(element.attrib):
            element.attrib[name] = element.attrib.pop(name)
    return tree`);

const SORT_NODES = pasted(`
def sort_dom_attributes(node):
    """minidom wrote attributes in this order until Python 3.8."""
    for name in sorted(node.attributes.keys() if node.attributes else ()):
        attribute = node.getAttributeNode(name)
        node.removeAttributeNode(attribute)
        node.setAttributeNode(attribute)
    for child in node.childNodes:
        sort_dom_attributes(child)
    return node`);

const SOURCES_OF_ATTRIBUTES = ["attrib", "set", "parse", "iterparse", "fromstring", "XML"];
const ELEMENT_TREE = /^(xml\.etree\.c?|elementtree\.|c)ElementTree\./;

export const xmlAttributes = defineFixer({
  name: "xml-attributes",
  dialect: 2,
  since: "3.2",
  summary: "Keep the attributes of written XML in alphabetical order",
  explanation:
    "Since 3.8, ElementTree and minidom write them in the order in which they were set. A helper sorts them first. " +
    "lxml never sorted them, so a tree that may be lxml's is left alone.",
  names: ["tostring", "write", "toxml", "toprettyxml"],
  visit: {
    Call(node, ctx) {
      if (isMethodCall(node, "toxml", "toprettyxml")) {
        if (ownDefiners(ctx, node.func).length === 0 && ctx.once(importsMinidom))
          sort(ctx, node.func.value, SORT_NODES);
      } else if (isMethodCall(node, "write")) {
        const made = soleAssignment(ctx, node.func.value)?.value ?? node.func.value;
        if (made.kind === "Call" && isOfElementTree(ctx, made, "ElementTree", "parse"))
          sort(ctx, node.func.value, SORT_ELEMENTS);
      } else if (node.args[0] && node.args[0].kind !== "Starred" && isOfElementTree(ctx, node, "tostring"))
        sort(ctx, node.args[0], SORT_ELEMENTS);
    },
  },
});

function sort(ctx: Context, tree: Expression, helper: Helper): void {
  if (helper === SORT_ELEMENTS && ctx.once(buildsBareElements)) return;
  ctx.replace(tree, py`${ctx.helper(helper)}(${tree})`);
}

/** Whether the file makes its own elements, and the project is not seen to give any an attribute. */
function buildsBareElements(ctx: Context): boolean {
  if (
    SOURCES_OF_ATTRIBUTES.some((name) => ctx.flow.hasAttribute(name, "read") || ctx.flow.hasAttribute(name, "assigned"))
  )
    return false;
  const calls = ctx.findAll(ctx.tree, "Call");
  if (calls.some((call) => isOfElementTree(ctx, call, ...SOURCES_OF_ATTRIBUTES))) return false;
  const makers = calls.filter((call) => isOfElementTree(ctx, call, "Element", "SubElement"));
  return makers.length > 0 && makers.every((call) => takes(call, isOfElementTree(ctx, call, "Element") ? 1 : 2));
}

function isOfElementTree(ctx: Context, { func }: Call, ...names: string[]): boolean {
  const candidates = ctx.qualifiedNames(func);
  const isOwn = (name: string | undefined): boolean =>
    ELEMENT_TREE.test(name ?? "") && names.includes(name!.split(".").at(-1)!);
  return isOwn(ctx.flow.externalName(func)) || (candidates.length > 0 && candidates.every(isOwn));
}

/** Other libraries have methods of these names. */
function importsMinidom(ctx: Context): boolean {
  return ctx.findAll(ctx.tree, "alias").some((alias) => ctx.importedModule(alias).name.startsWith("xml.dom"));
}
