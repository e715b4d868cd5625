import {
  type Attribute,
  type Call,
  type ClassDef,
  type ClassInfo,
  type Context,
  defineFixer,
  type Expression,
  type Helper,
  type Raise,
  py,
} from "../../engine/api.js";
import { methodOf, renameMember } from "../questions/blocks.js";
import { builtinCalled, callOf, caughtBy, isRepeatable, isString, takes } from "../questions/calls.js";
import { isImportedModule, isReceiver, ownDefiners } from "../questions/receivers.js";

export const next = defineFixer({
  name: "next",
  since: "3.0",
  bundle: "next",
  summary: "Write next(it) for it.next(), and __next__ in iterators",
  explanation:
    "A method named `next` is renamed only in a class whose instances come from an `__iter__`, or go to the builtin `next`. " +
    "Any other keeps its name, and so do its calls; one that raises StopIteration gets a `__next__` beside it. Where the receiver could be either, a helper picks the method that it has.",
  example: {
    before: "lines = iter(text)\nheader = lines.next()\n",
    after: "lines = iter(text)\nheader = next(lines)\n",
  },
  names: ["next", "hasattr", "getattr"],
  visit: {
    Call(node, ctx) {
      const [subject, name] = node.args;
      if (!builtinCalled(ctx, node)?.endsWith("attr") || !isString(name) || name.value !== "next") return;
      const hasPlainNext = ctx.flow.classesDefining("next").some((info) => !isIterator(info));
      const isLinked = ctx.flow.hasAttribute("next", "assigned");
      const type = ctx.typeOf(subject!);
      const isKnown = type.is("iterator", "file");
      if (!isKnown && !type.mayBe("unknown", "iterator", "file")) return;
      if (!isKnown && (hasPlainNext || isLinked)) return askForBoth(ctx, node, name);
      const evidence = isKnown ? ctx.flow.explain(subject!) : "only iterators have a `next` in this project";
      const reason = `${evidence}, so the lookup at ${ctx.placeOf(node)} is taken to be for an iterator's method`;
      ctx.replace(name, py.string("__next__"), { confidence: "inferred", reason });
    },
    ClassDef(node, ctx) {
      const names = ctx.scopeInside(node)!.bindings;
      if (!names.has("next")) return passToInstance(ctx, node);
      if (!isIterator(ctx.flow.classOf(node))) return serveAsIterator(ctx, node);
      if (methodOf(node, "__next__")) return;
      renameMember(ctx, node, "next", "__next__");
      const method = methodOf(node, "next");
      // A call that gives arguments keeps the old name.
      if (method && (ctx.flow.isNextNamedInString || method.args.args.length > 1))
        ctx.insertAfter(method, py`next = __next__`);
    },
    Attribute(node, ctx) {
      if (node.attr !== "next") return;
      const call = callOf(ctx, node);
      const type = ctx.typeOf(node.value);
      if (node.ctx !== "Load")
        return void (type.classes.some(isIterator) && !isPassedTo(ctx, node) && reportAssigned(ctx, node));
      if (isImportedModule(ctx, node.value) || type.mayBe("module")) return;
      const definers = type.is("iterator", "file", "none") ? [] : ownDefiners(ctx, node);
      const plain = definers.filter((info) => !isIterator(info));
      const isKnown = type.mayBe("iterator", "file") || definers.length > plain.length || type.classes.some(isIterator);
      if (plain.length > 0 && !isKnown && !type.mayBe("unknown")) return;
      if (call && !takes(call, type.is("class") ? 1 : 0)) return;
      const isMethod = call !== undefined || ctx.typeOf(node).mayBe("function") || isCalledLater(ctx, node);
      const isEither = plain.length > 0 && isMethod;
      const message = `This may be an iterator, or a ${plain[0]?.qualifiedName}, whose next() is its own`;
      if (isEither) return ctx.replace(node, py`${ctx.helper(NEXT_METHOD)}(${node.value})`, { message });
      if (!call && !isKnown && !isMethod) return reportUncalled(ctx, node);
      const isSuper = node.value.kind === "Call" && ctx.isBuiltin(node.value.func, "super");
      const owner = isSuper ? ctx.enclosing(node, "ClassDef") : undefined;
      const isPlainObject = type.is("instance") && !isKnown && !type.classes.some((info) => info.hasUnknownBase);
      if (
        owner
          ? !isIterator(ctx.flow.classOf(owner))
          : isPlainObject || type.classes.some((info) => info.inherits("tarfile.TarFile"))
      )
        return;
      if (!call || isSuper || type.is("class") || ctx.scope(node).lookup("next") || mayLackNext(ctx, node))
        ctx.rename(node, "__next__");
      else ctx.replace(call, py`next(${node.value})`);
    },
  },
});

/** Whether a handler waits for the AttributeError of what is no iterator. The builtin would raise TypeError. */
function mayLackNext(ctx: Context, node: Attribute): boolean {
  const attempt = ctx.enclosing(node, "Try");
  if (!attempt || node.start > attempt.body.at(-1)!.end || ctx.typeOf(node.value).is("iterator", "file")) return false;
  const caught = attempt.handlers.flatMap((handler) => caughtBy(ctx, handler));
  return caught.includes("builtins.AttributeError") && !caught.includes("builtins.TypeError");
}

const NEXT_METHOD: Helper = {
  name: "next_method",
  source: (name) => `
def ${name}(source):
    """The next() of an object that has its own, or else that of an iterator."""
    return source.next if hasattr(source, "next") else source.__next__`,
};

/** The `next` of a link in a chain stays. That of an iterator is passed on as a function, straight from its maker. */
function reportUncalled(ctx: Context, node: Attribute): void {
  const isOpen =
    node.value.kind === "Call" && ctx.typeOf(node).is("unknown") && !ctx.flow.hasAttribute("next", "assigned");
  if (isOpen)
    ctx.report(node, `${ctx.flow.explain(node.value)}. If it is an iterator, it has no next now: write __next__`, {
      rank: "may-fail",
    });
}

/** `hasattr(x, "next")`, in a project where other things than iterators have a `next`. */
function askForBoth(ctx: Context, lookup: Call, name: Expression): void {
  const subject = lookup.args[0]!;
  const home = ctx.enclosing(lookup, "FunctionDef", "Lambda") ?? ctx.statementOf(lookup);
  const isLink = (use: Attribute): boolean =>
    use.attr === "next" && !callOf(ctx, use) && ctx.isSameCode(use.value, subject);
  const asksForBoth = ctx.findAll(home, "Constant").some(({ value }) => value === "__next__");
  const isKnown = ctx.typeOf(subject).mayBe("iterator", "file");
  const isTest = builtinCalled(ctx, lookup) === "hasattr";
  if (asksForBoth || (!isKnown && (!isTest || ctx.findAll(home, "Attribute").some(isLink)))) return;
  if (isTest && isRepeatable(subject))
    return ctx.replace(lookup, py`${lookup} or ${lookup.func}(${subject}, ${py.string("__next__")})`, {
      message: "This may be an iterator, or an object whose next is its own",
    });
  ctx.report(
    name,
    'an iterator has no "next" now, though other objects of the project do. To find iterators, ask for "__next__"',
    { rank: isKnown ? "may-fail" : "check" },
  );
}

function isCalledLater(ctx: Context, node: Attribute): boolean {
  const statement = ctx.parent(node)!;
  const [target] = statement.kind === "Assign" ? statement.targets : [];
  return target?.kind === "Name" && (ctx.binding(target)?.references.some((use) => callOf(ctx, use)) ?? false);
}

function isIterator(info: ClassInfo): boolean {
  return info.isIterator || info.defines("__next__");
}

/** A `next` that raises StopIteration was written for a loop, though none is seen to get the class. */
function serveAsIterator(ctx: Context, owner: ClassDef): void {
  const method = methodOf(owner, "next");
  const stops = ({ exc }: Raise): boolean =>
    exc !== null && ctx.isBuiltin(exc.kind === "Call" ? exc.func : exc, "StopIteration");
  if (
    !method ||
    !ctx.findAll(method, "Raise").some(stops) ||
    ctx.scopeInside(method)!.isGenerator ||
    ctx.flow.classOf(owner).find("__next__")
  )
    return;
  ctx.insertAfter(method, py`def __next__(self):\n    return self.next()`);
}

/** `self.next = ...`, in an iterator that has no such method. */
function isPassedTo(ctx: Context, node: Attribute): boolean {
  const owner =
    node.attr === "next" && node.ctx === "Store" && isReceiver(ctx, node.value) && ctx.enclosing(node, "ClassDef");
  if (!owner || !methodOf(owner, "__iter__")) return false;
  if (!ctx.typeOf(node).mayBe("function") && !ctx.typeOf(node).is("unknown")) return false;
  const info = ctx.flow.classOf(owner);
  return info.isIterator && !info.find("next") && !info.find("__next__");
}

/** Python 3 looks for `__next__` in the class alone. */
function passToInstance(ctx: Context, owner: ClassDef): void {
  const iter = methodOf(owner, "__iter__");
  if (iter && ctx.findAll(owner, "Attribute").some((use) => isPassedTo(ctx, use)))
    ctx.insertAfter(iter, py`def __next__(self):\n    return self.next()`);
}

function reportAssigned(ctx: Context, node: Attribute): void {
  const statement = ctx.parent(node)!;
  if (statement.kind === "Assign" && ctx.typeOf(statement.value).mayBe("function")) {
    ctx.report(
      node,
      "Python 3 looks for __next__ in the class, not the instance. Give the class a __next__ that calls this",
      { rank: "may-fail" },
    );
  }
}
