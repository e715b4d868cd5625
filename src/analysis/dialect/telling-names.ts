import type * as ast from "../../cst/nodes.js";
import type { Dialect } from "../../cst/tree-index.js";
import { findAll, parentOf } from "../../cst/walk.js";
import { PYTHON3_ONLY_BUILTINS } from "../language/builtin-names.js";
import type { BoundFile } from "../modules/module-names.js";
import { wordSet } from "../language/word-set.js";
import { isPlainDict } from "./plain-dicts.js";
import type { Proof } from "./proof.js";
import { builtinNamed, isUnguarded, proofAt } from "./reach.js";

/** The library's names that went with Python 2, and that a fix removes. */
export interface OldNames {
  /** Qualified: `string.join`. */
  readonly members: ReadonlySet<string>;
  /** The last parts of those. */
  readonly lastNames: ReadonlySet<string>;
}

// A name proves Python 2 only if a fix removes it. One that stayed would have its file converted twice.
const OLD_BUILTINS = wordSet(
  "xrange unicode basestring raw_input long unichr StandardError reduce intern reload cmp apply execfile file coerce",
);
const OLD_ONLY_WHEN_CALLED = wordSet("apply execfile file cmp coerce");
/** Not those with so plain a name, such as `new` and `commands`, that a module which was not read may have it too. */
const OLD_MODULES = wordSet(`
  BaseHTTPServer CGIHTTPServer ConfigParser Cookie DocXMLRPCServer HTMLParser Queue ScrolledText SimpleHTTPServer
  SimpleXMLRPCServer SocketServer StringIO Tkconstants Tkinter UserDict UserList UserString __builtin__ _winreg anydbm
  cPickle cStringIO cookielib copy_reg dumbdbm dummy_thread future_builtins htmlentitydefs httplib markupbase
  robotparser thread tkColorChooser tkCommonDialog tkFileDialog tkFont tkMessageBox tkSimpleDialog ttk urllib2 urlparse
  whichdb xmlrpclib
`);
const OLD_DICT_METHODS = wordSet("has_key iteritems iterkeys itervalues viewitems viewkeys viewvalues");
/** Those with a popular backport, such as `configparser` and `pathlib`, prove nothing. */
const NEW_MODULES = wordSet(`
  _thread asyncio collections.abc copyreg html.entities html.parser http.client http.cookiejar http.cookies http.server
  queue reprlib socketserver tkinter unittest.mock urllib.error urllib.parse urllib.request xmlrpc.client xmlrpc.server
`);

/** For each dialect, an unguarded name that only it has: the first that stops an import, or else the first. */
export function findTellingNames(file: BoundFile, oldNames: OldNames): Partial<Record<Dialect, Proof>> {
  const proofs: Partial<Record<Dialect, Proof>> = {};
  for (const node of file.tree.index.nodes) {
    const told = tell(file, node, oldNames);
    if (!told || proofs[told[0]]?.stopsImport || !isUnguarded(file, node)) continue;
    const proof = proofAt(file, node, ...told);
    if (proof.stopsImport || !proofs[proof.dialect]) proofs[proof.dialect] = proof;
  }
  return proofs;
}

/** The one dialect that has what the node names, and what that is. */
function tell(file: BoundFile, node: ast.Node, { members, lastNames }: OldNames): [Dialect, string] | undefined {
  const { tree, names } = file;
  switch (node.kind) {
    case "Name": {
      const isBareSuper = node.id === "super" && callOf(tree, node)?.args.length === 0;
      const isOld = OLD_BUILTINS.has(node.id) && (!OLD_ONLY_WHEN_CALLED.has(node.id) || callOf(tree, node));
      if (!(isBareSuper || isOld || PYTHON3_ONLY_BUILTINS.has(node.id)) || !builtinNamed(file, node)) return undefined;
      return isBareSuper ? [3, "`super()` without arguments"] : [isOld ? 2 : 3, `the builtin \`${node.id}\``];
    }
    case "Attribute": {
      if (node.ctx !== "Load") return undefined;
      if (OLD_DICT_METHODS.has(node.attr)) {
        const isCalled = callOf(tree, node)?.args.length === (node.attr === "has_key" ? 1 : 0);
        return isCalled && isPlainDict(file, node.value) ? [2, `a dict's \`${node.attr}\``] : undefined;
      }
      const name = (lastNames.has(node.attr) && names.qualifiedName(node)) || "";
      return members.has(name) && isOfLibrary(file, node) && !isSupplied(file, name) ? [2, `\`${name}\``] : undefined;
    }
    case "alias": {
      const { name, path } = names.importedModule(node);
      if (path !== undefined) return undefined;
      if (members.has(`${name}.${node.name}`)) return [2, `\`${name}.${node.name}\``];
      return OLD_MODULES.has(name) || NEW_MODULES.has(name)
        ? [OLD_MODULES.has(name) ? 2 : 3, `the module \`${name}\``]
        : undefined;
    }
    default:
      return undefined;
  }
}

/** A module of the project may be named as one of the library is. */
function isOfLibrary({ names, scopes }: BoundFile, member: ast.Attribute): boolean {
  let root = member.value;
  while (root.kind === "Attribute") root = root.value;
  const definitions = scopes.bindingOf(root)?.definitions;
  return (
    definitions?.every(({ node }) => node.kind === "alias" && names.importedModule(node).path === undefined) ?? false
  );
}

const suppliedByFile = new WeakMap<BoundFile["names"], ReadonlySet<string | undefined>>();

/** Whether the file puts the member back itself, as in `operator.div = operator.truediv`. */
function isSupplied({ tree, names }: BoundFile, name: string): boolean {
  if (!suppliedByFile.has(names)) {
    const stores = findAll(tree, "Attribute").filter(({ ctx }) => ctx === "Store");
    suppliedByFile.set(names, new Set(stores.map((store) => names.qualifiedName(store))));
  }
  return suppliedByFile.get(names)!.has(name);
}

function callOf(tree: ast.Module, func: ast.Expression): ast.Call | undefined {
  const parent = parentOf(tree, func)!;
  return parent.kind === "Call" && parent.func === func ? parent : undefined;
}
