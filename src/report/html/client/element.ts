/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

export type Child = Node | string | undefined | false;

/** `element("td.code", ...)`. Strings become text nodes, so nothing from a project is ever read as markup. */
export function element(spec: string, ...children: Child[]): HTMLElement {
  const [tag, ...classes] = spec.split(".");
  const made = document.createElement(tag!);
  if (classes.length > 0) made.className = classes.join(" ");
  for (const child of children) if (child) made.append(child);
  return made;
}

export function button(spec: string, onClick: () => void, ...children: Child[]): HTMLElement {
  const made = element(`button.${spec}`, ...children);
  made.addEventListener("click", onClick);
  return made;
}
