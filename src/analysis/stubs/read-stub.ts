// Reads one `.pyi` file, or the annotations of a typed `.py` file. It looks at no other.
import type * as ast from "../../cst/nodes.js";
import { parse } from "../../cst/parse.js";
import { dottedName, headOf, readAnnotation, type Renamings, typeOfValue } from "./annotations.js";
import { holds, NEWEST, OLDEST } from "./conditions.js";
import {
  type Annotation,
  type Declaration,
  type OverloadDeclaration,
  Passing,
  type StubModule,
  UNREADABLE,
} from "./declarations.js";

type Names = Map<string, Declaration>;
type Definition = ast.FunctionDef | ast.AsyncFunctionDef;

const PASSING: Readonly<Record<ast.ParameterRole, number>> = {
  "positional-only": Passing.ByPosition,
  positional: Passing.ByPosition | Passing.ByKeyword,
  vararg: Passing.ByPosition | Passing.Rest | Passing.Optional,
  "keyword-only": Passing.ByKeyword,
  kwarg: Passing.ByKeyword | Passing.Rest | Passing.Optional,
};
const PROPERTY_DECORATOR = /property$|^DynamicClassAttribute$/;
/** The decorators that leave a function's signature as it is written. */
const PLAIN_DECORATOR =
  /^(overload|staticmethod|classmethod|abstractmethod|final|override|deprecated|type_check_only)$/;
const UNKNOWN_VARIABLE: Declaration = { kind: "variable", type: UNREADABLE };

/** `path` names the file in errors, and tells a package from a module. Throws PythonSyntaxError. */
export function readStub(text: string, module: string, path: string): StubModule {
  const isPackage = /(^|[\\/])__init__\.pyi?$/.test(path);
  return new StubReader(isPackage ? module : module.replace(/\.?[^.]*$/, "")).read(parse(text, { path, dialect: 3 }));
}

class StubReader {
  private readonly stars: string[] = [];
  private readonly typeParameters: Names = new Map();
  private exported: string[] | undefined = undefined;

  /** Relative imports count from `ownPackage`. */
  constructor(private readonly ownPackage: string) {}

  read(tree: ast.Module): StubModule {
    const names = Object.fromEntries([...this.block(tree.body, new Map()), ...this.typeParameters]);
    const { stars, exported } = this;
    return { names, ...(stars.length > 0 && { stars }), ...(exported && { exported }) };
  }

  private block(body: readonly ast.Statement[], renamings: Renamings, names: Names = new Map()): Names {
    for (const statement of body) this.statement(statement, renamings, names);
    return names;
  }

  /**
   * Of the other branch only the names count that the first lacks. If `areBothLive`, a function takes what it takes in
   * either.
   */
  private branches(
    [first, other]: readonly (readonly ast.Statement[])[],
    areBothLive: boolean,
    renamings: Renamings,
    names: Names,
  ): void {
    this.block(first!, renamings, names);
    for (const [name, declaration] of this.block(other!, renamings)) {
      const known = names.get(name);
      if (!known) names.set(name, declaration);
      else if (areBothLive && known.kind === "function" && declaration.kind === "function")
        names.set(name, { ...known, overloads: [...known.overloads, ...declaration.overloads] });
    }
  }

  private statement(node: ast.Statement, renamings: Renamings, names: Names): void {
    switch (node.kind) {
      case "If": {
        const answer = holds(node.test, OLDEST);
        const order = answer === false ? [node.orelse, node.body] : [node.body, node.orelse];
        return this.branches(order, answer === undefined || answer !== holds(node.test, NEWEST), renamings, names);
      }
      case "Try":
        return this.branches([node.body, node.handlers[0]?.body ?? []], false, renamings, names);
      case "Import":
        for (const { name, asname } of node.names) {
          const target = asname ? name : name.split(".", 1)[0]!;
          names.set(asname ?? target, { kind: "import", target, ...(asname !== name && { isPrivate: true }) });
        }
        return;
      case "ImportFrom":
        return this.importFrom(node, names);
      case "FunctionDef":
      case "AsyncFunctionDef":
        return this.define(node, this.withTypeParameters(node, renamings), names);
      case "ClassDef":
        return void names.set(node.name, this.classOf(node, this.withTypeParameters(node, renamings)));
      case "TypeAlias": {
        const target = readAnnotation(node.value, this.withTypeParameters(node, renamings));
        return void names.set(node.name.id, { kind: "alias", target });
      }
      case "AnnAssign":
        return this.assign(node.target, node.annotation, node.value, renamings, names);
      case "Assign":
        for (const target of node.targets) this.assign(target, null, node.value, renamings, names);
        return;
      case "AugAssign":
        if (dottedName(node.target) === "__all__") this.export(node.value);
    }
  }

  private importFrom({ module, level, names: aliases }: ast.ImportFrom, names: Names): void {
    const parts = this.ownPackage.split(".");
    const base = level === 0 ? [] : parts.slice(0, Math.max(0, parts.length - level + 1));
    const source = [...base, module].filter(Boolean).join(".");
    for (const { name, asname } of aliases) {
      const target = source ? `${source}.${name}` : name;
      if (name === "*") this.stars.push(source);
      else names.set(asname ?? name, { kind: "import", target, ...(asname !== name && { isPrivate: true }) });
    }
  }

  private export(value: ast.Expression | null): void {
    if (value?.kind !== "List" && value?.kind !== "Tuple") return;
    for (const item of value.elts) if (item.kind === "Constant") (this.exported ??= []).push(String(item.value));
  }

  private assign(
    target: ast.Expression,
    annotation: ast.Expression | null,
    value: ast.Expression | null,
    renamings: Renamings,
    names: Names,
  ): void {
    if (target.kind !== "Name") return;
    if (target.id === "__all__") return this.export(value);
    const isBare = annotation === null || (annotation.kind !== "Subscript" && headOf(annotation) === "Final");
    if (annotation && headOf(annotation) === "TypeAlias")
      names.set(target.id, { kind: "alias", target: readAnnotation(value, renamings) });
    else if (!isBare) names.set(target.id, { kind: "variable", type: readAnnotation(annotation, renamings) });
    else if (value) names.set(target.id, declarationOfValue(value, renamings));
  }

  private define(node: Definition, renamings: Renamings, names: Names): void {
    const decorators = node.decorator_list.map(headOf);
    if (decorators.includes("setter") || decorators.includes("deleter")) return;
    const result = node.kind === "FunctionDef" ? readAnnotation(node.returns, renamings) : UNREADABLE;
    if (decorators.some((name) => PROPERTY_DECORATOR.test(name)))
      return void names.set(node.name, { kind: "variable", type: result });
    if (!decorators.every((name) => PLAIN_DECORATOR.test(name))) return void names.set(node.name, UNKNOWN_VARIABLE);

    const earlier = names.get(node.name);
    const overloads = earlier?.kind === "function" ? earlier.overloads : [];
    // In a `.py` file the overloads are followed by the code that serves them all.
    if (overloads.length > 1 && !decorators.includes("overload")) return;
    const parameters = node.args.args.map(({ arg, role, annotation, default: given }) => {
      const isPrivate = role === "positional" && /^__.*[^_]$/.test(arg);
      const passing = (isPrivate ? Passing.ByPosition : PASSING[role]) | (given ? Passing.Optional : 0);
      return [arg, passing, readAnnotation(annotation, renamings)] as const;
    });
    const overload: OverloadDeclaration = [result, ...parameters];
    const binding = decorators.includes("staticmethod") ? "static" : decorators.includes("classmethod") ? "class" : "";
    names.set(node.name, {
      kind: "function",
      overloads: decorators.includes("overload") ? [...overloads, overload] : [overload],
      ...(binding && { binding }),
    });
  }

  private classOf(node: ast.ClassDef, renamings: Renamings): Declaration {
    const bases = node.bases.map((base) => readAnnotation(base, renamings));
    const own = node.type_params.map(({ name }) => renamings.get(name)!);
    const generic: Annotation[] = own.length > 0 ? [["typing.Generic", ...own]] : [];
    return {
      kind: "class",
      bases: [...bases, ...generic],
      names: Object.fromEntries(this.block(node.body, renamings)),
    };
  }

  private withTypeParameters(node: Definition | ast.ClassDef | ast.TypeAlias, outer: Renamings): Renamings {
    if (node.type_params.length === 0) return outer;
    const renamings = new Map(outer);
    for (const parameter of node.type_params) {
      const name = `${parameter.name}@${parameter.serial}`;
      const bound = parameter.kind === "TypeVar" ? parameter.bound : null;
      renamings.set(parameter.name, name);
      const isConstrained = bound?.kind === "Tuple";
      this.typeParameters.set(name, typeVariable(isConstrained ? bound.elts : [], isConstrained ? null : bound, outer));
    }
    return renamings;
  }
}

function typeVariable(
  constraints: readonly ast.Expression[],
  bound: ast.Expression | null | undefined,
  renamings: Renamings,
): Declaration {
  return {
    kind: "typevar",
    constraints: constraints.map((each) => readAnnotation(each, renamings)),
    ...(bound && { bound: readAnnotation(bound, renamings) }),
  };
}

/** For `name = value`, which may declare a type as well as a variable. */
function declarationOfValue(value: ast.Expression, renamings: Renamings): Declaration {
  if (value.kind === "Call" && /^(TypeVar|ParamSpec|TypeVarTuple)$/.test(headOf(value)))
    return typeVariable(value.args.slice(1), value.keywords.find(({ arg }) => arg === "bound")?.value, renamings);
  if (value.kind === "Call" && headOf(value) === "NewType")
    return { kind: "alias", target: readAnnotation(value.args[1], renamings) };
  const isType =
    ["Name", "Attribute", "Subscript"].includes(value.kind) || (value.kind === "BinOp" && value.op === "|");
  if (isType) return { kind: "alias", target: readAnnotation(value, renamings) };
  return { kind: "variable", type: typeOfValue(value) };
}
