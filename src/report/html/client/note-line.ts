import { RANK_LABELS } from "../../ranks.js";
import type { NoteSort, PageNote } from "../data.js";
import { type Child, element } from "./element.js";

/** In the order in which they deserve attention. */
export const SORT_LABELS: Readonly<Record<NoteSort, string>> = {
  ...RANK_LABELS,
  inferred: "inferred",
  certain: "certain",
};

function withCode(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : element("code", part)));
}

export function noteLine({ sort, fixer, message, reason }: PageNote): HTMLElement {
  return element(
    `div.note.${sort}`,
    element("span.badge", SORT_LABELS[sort]),
    element("b", fixer),
    " ",
    ...withCode(message),
    reason && element("div.reason", "Reason: ", ...withCode(reason)),
  );
}

export function errorLine(error: string): HTMLElement {
  return element("div.note.error", element("span.badge", "error"), error);
}
