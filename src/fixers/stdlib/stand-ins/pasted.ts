import { type Helper, isBuiltinName, type Spelling } from "../../../engine/api.js";

/** A string or a comment, or else a dotted name with the `def` before it and the `=` after it. */
const TOKEN = /"""[^]*?"""|"(?:\\.|[^"\\\n])*"|#.*|(?<![\w.])(def )?([A-Za-z_][\w.]*)(=(?!=))?/g;

/**
 * A helper that is written as plain Python. Its own name, the `modules` and `helpers` that it needs, and builtins are
 * spelled to suit the file that it goes into. None of its variables may have one of those names.
 */
export function pasted(source: string, modules: string = "", helpers: readonly Helper[] = []): Helper {
  const name = /^(?:def|class) (\w+)/m.exec(source)![1]!;
  const longestFirst = modules.split(" ").sort((first, second) => second.length - first.length);

  function spelled(dotted: string, own: string, spell: Spelling): string {
    const module = longestFirst.find((each) => dotted.startsWith(`${each}.`));
    if (module) return spell.importModule(module) + dotted.slice(module.length);
    return dotted.replace(/^\w+/, (first) => {
      const helper = helpers.find((each) => each.name === first);
      if (helper) return spell.helper(helper);
      return first === name ? own : /^[a-z]/.test(first) && isBuiltinName(first, 3) ? spell.builtin(first) : first;
    });
  }

  return {
    name,
    source: (own, spell) =>
      source.replace(TOKEN, (token, def?: string, dotted?: string, equals?: string) => {
        if (def) return dotted === name ? def + own : token;
        return dotted && !equals ? spelled(dotted, own, spell) : token;
      }),
  };
}
