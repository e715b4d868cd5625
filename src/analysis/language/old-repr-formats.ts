/** The source of a literal from which code builds what looks like Python 2's `repr`, and goes on doing so on Python 3. */
export const OLD_REPR_FORMAT = /[^\w\\]u\\?['"](?:[%{]|['"]$)|%[ds]L\b|<type '[%{]/;
/** It is among a module's strings if the module has such a literal. */
export const OLD_REPR_IN_STRING = "u'%s'";
