import type * as ast from "../../cst/nodes.js";
import type { Dialect } from "../../cst/tree-index.js";
import { findAll, parentOf } from "../../cst/walk.js";
import { PYTHON3_ONLY_BUILTINS } from "../builtin-names.js";
import { guardedFor } from "../guards.js";
import { caughtNames } from "../guards/probes.js";
import type { ModuleNames } from "../module-names.js";
import type { Scopes } from "../scopes/scope.js";
import { isStandardModule } from "../standard-modules.js";
import { wordSet } from "../word-set.js";
import { isPlainDict } from "./plain-dicts.js";
import type { Proof } from "./proof.js";

export interface Analysis {
  readonly scopes: Scopes;
  readonly names: ModuleNames;
}

// A name proves Python 2 only if a fix always removes it. One that stayed would have its file converted twice.
const OLD_BUILTINS = wordSet(
  "xrange unicode basestring raw_input long unichr StandardError reduce intern reload cmp apply execfile file",
);
const OLD_ONLY_WHEN_CALLED = wordSet("apply execfile file cmp");
const OLD_MODULES = wordSet(`
  BaseHTTPServer CGIHTTPServer ConfigParser Cookie DocXMLRPCServer HTMLParser Queue ScrolledText SimpleHTTPServer
  SimpleXMLRPCServer SocketServer StringIO Tkconstants Tkinter __builtin__ _winreg anydbm cPickle cStringIO cookielib
  copy_reg htmlentitydefs httplib robotparser tkColorChooser tkFileDialog tkFont tkMessageBox tkSimpleDialog urllib2
  urlparse xmlrpclib
`);
const OLD_MEMBERS = wordSet(`
  itertools.ifilter itertools.imap itertools.izip itertools.izip_longest os.getcwdu string.letters string.lowercase
  string.uppercase sys.maxint urllib.quote urllib.quote_plus urllib.unquote urllib.urlencode urllib.urlopen
`);
const OLD_MEMBER_NAMES = new Set([...OLD_MEMBERS].map((name) => name.split(".")[1]));
const OLD_DICT_METHODS = wordSet("has_key iteritems iterkeys itervalues viewitems viewkeys viewvalues");
/** Those with a popular backport, such as `configparser` and `pathlib`, prove nothing. */
const NEW_MODULES = wordSet(`
  _thread asyncio collections.abc copyreg html.entities html.parser http.client http.cookiejar http.cookies http.server
  queue reprlib socketserver tkinter unittest.mock urllib.error urllib.parse urllib.request xmlrpc.client xmlrpc.server
`);
const TELLING_IDS = new Set([...OLD_BUILTINS, ...PYTHON3_ONLY_BUILTINS, "__metaclass__"]);
const PROBING_ERRORS = wordSet("NameError ImportError ModuleNotFoundError AttributeError");

/** The first unguarded name that only Python 2 has, and the first that only Python 3 has. */
export function findTellingNames(tree: ast.Module, analyse: () => Analysis): Proof[] {
  const proofs = new Map<Dialect, Proof>();
  let analysis: Analysis | undefined;
  for (const node of tree.index.nodes) {
    const dialect = dialectSpelled(tree, node);
    if (!dialect || proofs.has(dialect)) continue;
    analysis ??= analyse();
    const construct = confirm(tree, node, analysis);
    if (!construct || isInProbingTry(tree, node) || guardedFor(tree, analysis.names, analysis.scopes, node)) continue;
    proofs.set(dialect, { dialect, strength: "name", construct, offset: node.start });
  }
  return [...proofs.values()];
}

/** The dialect that the node would prove, going by spelling alone. */
function dialectSpelled(tree: ast.Module, node: ast.Node): Dialect | undefined {
  switch (node.kind) {
    case "Name":
      if (node.id === "super") return callOf(tree, node)?.args.length === 0 ? 3 : undefined;
      if (!TELLING_IDS.has(node.id)) return undefined;
      if (OLD_ONLY_WHEN_CALLED.has(node.id) && !callOf(tree, node)) return undefined;
      return PYTHON3_ONLY_BUILTINS.has(node.id) ? 3 : 2;
    case "Attribute":
      return OLD_MEMBER_NAMES.has(node.attr) || OLD_DICT_METHODS.has(node.attr) ? 2 : undefined;
    case "alias": {
      const statement = parentOf(tree, node)!;
      const module = statement.kind === "ImportFrom" ? (statement.level === 0 && statement.module) || "" : node.name;
      if (OLD_MEMBER_NAMES.has(node.name) && OLD_MEMBERS.has(`${module}.${node.name}`)) return 2;
      return OLD_MODULES.has(module) ? 2 : NEW_MODULES.has(module) ? 3 : undefined;
    }
    default:
      return undefined;
  }
}

/** What the node is, if it means what its spelling suggests. */
function confirm(tree: ast.Module, node: ast.Node, analysis: Analysis): string | undefined {
  const { names, scopes } = analysis;
  switch (node.kind) {
    case "Name":
      if (node.id === "__metaclass__") return setsMetaclass(tree, node, scopes) ? "`__metaclass__`" : undefined;
      if (scopes.bindingOf(node) || scopes.module.bindings.has(node.id)) return undefined;
      if (mayComeFromStarImport(tree, analysis)) return undefined;
      return node.id === "super" ? "`super()` without arguments" : `the builtin \`${node.id}\``;
    case "Attribute":
      if (node.ctx !== "Load") return undefined;
      if (OLD_MEMBER_NAMES.has(node.attr)) {
        const name = names.qualifiedName(node) ?? "";
        return OLD_MEMBERS.has(name) && isOfLibrary(node.value, analysis) ? `\`${name}\`` : undefined;
      }
      if (callOf(tree, node)?.args.length !== (node.attr === "has_key" ? 1 : 0)) return undefined;
      return isPlainDict(tree, node.value, analysis) ? `a dict's \`${node.attr}\`` : undefined;
    case "alias": {
      const { name, path } = names.importedModule(node);
      return path === undefined ? `the module \`${name}\`` : undefined;
    }
    default:
      return undefined;
  }
}

/** A module of the project may be named as one of the library is. */
function isOfLibrary(module: ast.Expression, { names, scopes }: Analysis): boolean {
  const definitions = scopes.bindingOf(module)?.definitions ?? [];
  return definitions.every(({ node }) => node.kind === "alias" && names.importedModule(node).path === undefined);
}

/** A plain `__metaclass__ = Meta` in a class. Code for both dialects gives its metaclass in some other way too. */
function setsMetaclass(tree: ast.Module, name: ast.Name, scopes: Scopes): boolean {
  const statement = parentOf(tree, name)!;
  const owner = parentOf(tree, statement);
  if (statement.kind !== "Assign" || name.ctx !== "Store" || owner?.kind !== "ClassDef") return false;
  if (owner.decorator_list.length > 0 || owner.bases.some((base) => base.kind === "Call")) return false;
  const { definitions, references, scope } = scopes.bindingOf(name)!;
  if (definitions.length > 1 || references.length > 0 || statement.targets.length > 1) return false;
  return findAll(tree, "Name", statement.value).every((read) => scopes.bindingOf(read)?.scope !== scope);
}

/** `from compat import *` may bring a `unicode` of its own. */
function mayComeFromStarImport(tree: ast.Module, { names, scopes }: Analysis): boolean {
  if (!scopes.module.hasStarImport) return false;
  return findAll(tree, "ImportFrom").some((statement) => {
    if (statement.names[0]!.name !== "*") return false;
    const { name, path } = names.importedModule(statement);
    return path !== undefined || name === "builtins" || !isStandardModule(name.split(".", 1)[0]!);
  });
}

/** Wider than `guardedFor`: any `try` that would survive the name's absence takes away the proof. */
function isInProbingTry(tree: ast.Module, node: ast.Node): boolean {
  const isImport = node.kind === "alias";
  for (let above = parentOf(tree, node); above; above = parentOf(tree, above)) {
    if (above.kind !== "Try") continue;
    // A fallback from one old module to another helps no Python 3.
    const isFallback = isImport && node.start > above.body.at(-1)!.end && dialectSpelled(tree, node) === 2;
    const aliases = isFallback ? above.body.flatMap((statement) => findAll(tree, "alias", statement)) : [];
    if (aliases.some((alias) => dialectSpelled(tree, alias) === 2)) continue;
    const caught = above.handlers.flatMap(caughtNames);
    if (caught.some((name) => PROBING_ERRORS.has(name))) return true;
    if (isImport && (caught.includes("BaseException") || caught.includes("Exception"))) return true;
  }
  return false;
}

function callOf(tree: ast.Module, func: ast.Expression): ast.Call | undefined {
  const parent = parentOf(tree, func)!;
  return parent.kind === "Call" && parent.func === func ? parent : undefined;
}
