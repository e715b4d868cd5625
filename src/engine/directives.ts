// The comments that speak to unwart: `# unwart: skip`, and the `# TODO(unwart):` that it wrote itself.
import type { Geometry } from "../cst/printer/geometry.js";
import type { Range } from "../source/positions.js";

const SKIP = /#\s*unwart:\s*skip(-file)?(?:\s*\[([^\]]*)\])?(?![\w-])/g;
const TODO = /^#\s*TODO\(unwart\):\s*(?:([a-z][a-z\d-]*): )?(.*)$/;
/** What a skip comment with no list names. */
const EVERY_FIXER = "*";

export interface Todo extends Range {
  readonly fixer: string;
  readonly message: string;
}

export class Directives {
  readonly todos: Todo[] = [];
  private readonly wholeFile: string[] = [];
  private readonly byLine = new Map<number, string[]>();

  constructor(private readonly geometry: Geometry) {
    if (!geometry.text.includes("unwart")) return;
    for (const comment of geometry.commentsIn(0, geometry.text.length)) {
      const text = geometry.slice(comment);
      const todo = TODO.exec(text);
      if (todo) this.todos.push({ ...comment, fixer: todo[1] ?? "todo", message: todo[2]! });
      for (const [, isForFile, list] of todo ? [] : text.matchAll(SKIP)) {
        const names = list?.split(",").map((name) => name.trim()) ?? [EVERY_FIXER];
        if (isForFile) this.wholeFile.push(...names);
        else
          for (const line of this.linesOf(comment)) this.byLine.set(line, [...(this.byLine.get(line) ?? []), ...names]);
      }
    }
  }

  get skipsFile(): boolean {
    return this.wholeFile.includes(EVERY_FIXER);
  }

  spares(fixer: { readonly name: string; readonly group?: string | undefined }, offset: number): boolean {
    if (this.byLine.size + this.wholeFile.length === 0) return false;
    const names = [...this.wholeFile, ...(this.byLine.get(this.geometry.lines.lineOf(offset)) ?? [])];
    return names.some((name) => name === EVERY_FIXER || name === fixer.name || name === fixer.group);
  }

  /** Its own line; at the end of a statement, all the lines of that, since a string or backslash leaves no room. */
  private linesOf(comment: Range): number[] {
    const { geometry } = this;
    const last = geometry.lines.lineOf(comment.start);
    const endsStatement = geometry.logicalEnd(comment.start) === comment.end;
    const first = endsStatement ? Math.min(last, geometry.lines.lineOf(geometry.logicalStart(comment.start))) : last;
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  }
}

/** A finding as one line of ASCII, which no encoding rejects and no reader of the first lines takes for a coding. */
export function todoComment(fixer: string, message: string): string {
  const line = message
    .replace(/\s+/g, " ")
    .replace(/[^ -~]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`)
    .replace(/coding(?=[:=])/g, "coding ");
  return `# TODO(unwart): ${fixer}: ${line.trim()}`;
}
