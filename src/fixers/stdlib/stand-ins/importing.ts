// What stands in for the functions of `imp` and `pkg_resources` that find modules and their files.
import { pasted } from "./pasted.js";

export const FIND_MODULE = pasted(
  `
def find_module(name, path=None):
    if path is None and name in sys.builtin_module_names:
        return None, name, ("", "", 6)
    spec = importlib.machinery.PathFinder.find_spec(name, path)
    if spec is None or not spec.has_location:
        raise ImportError("No module named " + name)
    if spec.submodule_search_locations:
        return None, spec.submodule_search_locations[0], ("", "", 5)
    suffix = os.path.splitext(spec.origin)[1]
    description = {".py": (".py", "r", 1), ".pyc": (".pyc", "rb", 2)}.get(suffix, (suffix, "rb", 3))
    return open(spec.origin, "rb"), spec.origin, description`,
  "importlib.machinery os sys",
);

export const LOAD_MODULE = pasted(
  `
def load_module(name, file, path, description):
    if description[2] == 6:
        return __import__(name)
    if os.path.isdir(path):
        path = os.path.join(path, "__init__.py")
    loader = importlib.machinery.SourceFileLoader(name, path) if description[2] == 1 else None
    spec = importlib.util.spec_from_file_location(name, path, loader=loader)
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module`,
  "importlib.machinery importlib.util os sys",
);

export const GET_SUFFIXES = pasted(
  `
def get_suffixes():
    extensions = [(suffix, "rb", 3) for suffix in importlib.machinery.EXTENSION_SUFFIXES]
    return extensions + [(".py", "r", 1), (".pyc", "rb", 2)]`,
  "importlib.machinery",
);

/** `importlib.resources.files` takes a plain module only since 3.12. */
export const RESOURCE_FILENAME = pasted(
  `
def resource_filename(module, name):
    folder = os.path.dirname(importlib.import_module(module).__file__)
    return os.path.join(folder, *name.split("/"))`,
  "importlib os",
);

export const RESOURCE_STRING = pasted(
  `
def resource_string(module, name):
    with open(resource_filename(module, name), "rb") as resource:
        return resource.read()`,
  "",
  [RESOURCE_FILENAME],
);

export const GET_DISTRIBUTION = pasted(
  `
def get_distribution(name):
    found = importlib.metadata.distribution(name)
    name, location = found.metadata["Name"], str(found.locate_file(""))
    return types.SimpleNamespace(project_name=name, key=name.lower(), version=found.version, location=location)`,
  "importlib.metadata types",
);
