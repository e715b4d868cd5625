// Functions that the library has lost, and that a few lines in the user's module replace.
import type { Helper } from "../../../engine/api.js";

/** `streams` are the attributes of the Popen that it gave, in order. */
export function popen(name: string, streams: readonly string[], mergesErrors: boolean = false): Helper {
  return {
    name,
    source(own, spell) {
      const subprocess = spell.importModule("subprocess");
      const errors = mergesErrors ? `, stderr=${subprocess}.STDOUT` : streams.includes("stderr") ? ", stderr=pipe" : "";
      return `
def ${own}(command, *_):
    pipe = ${subprocess}.PIPE
    child = ${subprocess}.Popen(command, shell=isinstance(command, str), stdin=pipe, stdout=pipe${errors}, universal_newlines=True)
    return ${streams.map((stream) => `child.${stream}`).join(", ")}`;
    },
  };
}

export const FIND_MODULE: Helper = {
  name: "find_module",
  source: (name, spell) => `
def ${name}(name, path=None):
    spec = ${spell.importModule("importlib.machinery")}.PathFinder.find_spec(name, path)
    if spec is None or not spec.has_location:
        raise ImportError("No module named " + name)
    if spec.submodule_search_locations:
        return None, spec.submodule_search_locations[0], ("", "", 5)
    return open(spec.origin, "rb"), spec.origin, (".py", "r", 1)`,
};

export const LOAD_MODULE: Helper = {
  name: "load_module",
  source(name, spell) {
    const [os, sys, util] = ["os", "sys", "importlib.util"].map((module) => spell.importModule(module));
    return `
def ${name}(name, file, path, description):
    if ${os}.path.isdir(path):
        path = ${os}.path.join(path, "__init__.py")
    loader = ${spell.importModule("importlib.machinery")}.SourceFileLoader(name, path) if description[2] == 1 else None
    spec = ${util}.spec_from_file_location(name, path, loader=loader)
    module = ${sys}.modules[name] = ${util}.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module`;
  },
};

export const PARSE_HEADER: Helper = {
  name: "parse_header",
  source: (name, spell) => `
def ${name}(line):
    message = ${spell.importModule("email.message")}.Message()
    message["content-type"] = line
    return line.split(";", 1)[0].strip(), {key: value for key, value in message.get_params()[1:] if key}`,
};

export const FORMAT_ARGSPEC: Helper = {
  name: "formatargspec",
  source: (name) => `
def ${name}(args, varargs=None, varkw=None, defaults=None, formatvalue=lambda value: "=" + repr(value)):
    values = [""] * (len(args) - len(defaults or ())) + [formatvalue(value) for value in defaults or ()]
    stars = [star + name for star, name in (("*", varargs), ("**", varkw)) if name]
    return "(%s)" % ", ".join([name + value for name, value in zip(args, values)] + stars)`,
};
