// The functions that are pasted in where a string may be of either type.
import type { Helper } from "../../engine/api.js";

export const BYTES_OF: Helper = {
  name: "bytes_of",
  source: (name, spell) => `
def ${name}(value, encoding="utf-8"):
    if isinstance(value, (${spell.builtin("bytes")}, ${spell.builtin("bytearray")})) or hasattr(type(value), "__bytes__"):
        return ${spell.builtin("bytes")}(value)
    return ${spell.builtin("str")}(value).encode(encoding)`,
};

export const TO_BYTES: Helper = {
  name: "to_bytes",
  source: (name, spell) => `
def ${name}(value, encoding="utf-8"):
    return value.encode(encoding) if isinstance(value, ${spell.builtin("str")}) else value`,
};

export const TO_TEXT: Helper = {
  name: "to_text",
  source: (name, spell) => `
def ${name}(value, encoding="utf-8"):
    return value.decode(encoding) if isinstance(value, ${spell.builtin("bytes")}) else value`,
};

export const TO_RAW_BYTES: Helper = {
  name: "to_raw_bytes",
  source: (name, spell) => `
def ${name}(value):
    return value.encode(errors="surrogateescape") if isinstance(value, ${spell.builtin("str")}) else value`,
};

export const TO_RAW_TEXT: Helper = {
  name: "to_raw_text",
  source: (name, spell) => `
def ${name}(value):
    return value.decode(errors="surrogateescape") if isinstance(value, ${spell.builtin("bytes")}) else value`,
};

export const DECODED: Helper = {
  name: "decoded",
  source: (name, spell) => `
def ${name}(value, encoding="utf-8", errors="strict"):
    return value if isinstance(value, ${spell.builtin("str")}) else ${spell.builtin("str")}(value, encoding, errors)`,
};

export const SPLIT_BYTES: Helper = {
  name: "split_bytes",
  source: (name, spell) => `
def ${name}(items):
    return [${spell.builtin("bytes")}([byte]) for byte in items] if isinstance(items, ${spell.builtin("bytes")}) else items`,
};

export const ITEM_AT: Helper = {
  name: "item_at",
  source: (name, spell) => `
def ${name}(items, index):
    return ${spell.builtin("bytes")}([items[index]]) if isinstance(items, ${spell.builtin("bytes")}) else items[index]`,
};
