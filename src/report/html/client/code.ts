import type { Stretch } from "../../word-marks.js";
import { element } from "./element.js";

const TOKEN =
  /(#.*)|([a-z]{0,2}(?:"""(?:.*?"""|.*)|'''(?:.*?'''|.*)|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'))|\b(and|as|assert|break|class|continue|def|del|elif|else|except|exec|finally|for|from|global|if|import|in|is|lambda|not|or|pass|print|raise|return|try|while|with|yield|None|True|False)\b|\b(\d[\w.]*)|\w+|[^\w#"']+|[^]/g;
const CLASSES = ["comment", "string", "keyword", "number"];
const LONGEST_COLOURED = 2000;

/** A line of Python in its colours, with the changed stretches marked. */
export function codeCell(sort: string, stretches: readonly Stretch[]): HTMLElement {
  const cell = element(`td.code.${sort}`);
  const line = stretches.map(([text]) => text).join("");
  if (line.length > LONGEST_COLOURED) return element(`td.code.${sort}`, line);
  const colours = [...line.matchAll(TOKEN)].flatMap((match) =>
    Array<string>(match[0].length).fill(CLASSES[match.slice(1).findIndex(Boolean)] ?? "plain"),
  );
  let offset = 0;
  for (const [text, isChanged] of stretches) {
    const holder = isChanged ? cell.appendChild(element("mark")) : cell;
    for (const end = offset + text.length; offset < end;) {
      const start = offset;
      while (offset < end && colours[offset] === colours[start]) offset++;
      holder.append(
        colours[start] === "plain"
          ? line.slice(start, offset)
          : element(`span.${colours[start]}`, line.slice(start, offset)),
      );
    }
  }
  return cell;
}
