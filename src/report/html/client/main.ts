import { RANK_LABELS } from "../../ranks.js";
import type { PageData, PageFinding } from "../data.js";
import { button, element } from "./element.js";
import { fileView } from "./file-view.js";
import { SORT_LABELS } from "./note-line.js";
import { overview } from "./overview.js";
import { ANY_FINDING, select, type Selection } from "./selection.js";

const data = JSON.parse(document.getElementById("data")!.textContent) as PageData;
/** The path of the open file. Undefined for the overview. */
let current: string | undefined;
let shown: Selection;
let stop = -1;

function choice(label: string, labels: Readonly<Record<string, string>>): HTMLSelectElement {
  const options = Object.entries(labels).map(([value, text]) => new Option(text, value));
  const menu = element("select", new Option(label, ""), ...options) as HTMLSelectElement;
  menu.ariaLabel = label;
  menu.addEventListener("change", filter);
  return menu;
}

const names = new Set([...data.findings, ...data.files.map(({ fixes }) => fixes)].flat().map((note) => note.fixer));
const fixer = choice(
  data.isAuditAlone ? "All checks" : "All fixers",
  Object.fromEntries([...names].sort().map((name) => [name, name])),
);
const sort = data.isAuditAlone
  ? choice("All ranks", RANK_LABELS)
  : choice("Findings and fixes", { [ANY_FINDING]: "any finding", ...SORT_LABELS });
const search = Object.assign(element("input") as HTMLInputElement, {
  type: "search",
  placeholder: data.isAuditAlone ? "Search paths and findings" : "Search paths, code and reasons",
  ariaLabel: "Search",
});
search.addEventListener("input", filter);
const tree = element("nav");
const main = element("main");

function toggleTheme(): void {
  const root = document.documentElement;
  const isDark = root.style.colorScheme
    ? root.style.colorScheme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  root.style.colorScheme = isDark ? "light" : "dark";
}

function filter(): void {
  shown = select(data, { fixer: fixer.value, sort: sort.value, words: search.value });
  drawTree();
  open(entries.has(current) ? current : undefined);
}

function toggle(name: "fixer" | "sort", value: string): void {
  const menu = { fixer, sort }[name];
  menu.value = menu.value === value ? "" : value;
  filter();
}

const entries = new Map<string | undefined, HTMLElement>();

function drawTree(): void {
  entries.clear();
  entries.set(
    undefined,
    button("entry", () => open(undefined), element("span", "Overview")),
  );
  const folders = new Map<string, HTMLElement>([["", element("div", entries.get(undefined))]]);
  const folderAt = (path: string): HTMLElement => {
    if (!folders.has(path)) {
      const folder = Object.assign(element("details", element("summary", path.slice(path.lastIndexOf("/") + 1))), {
        open: true,
      });
      folders.set(path, folderAt(path.slice(0, Math.max(0, path.lastIndexOf("/")))).appendChild(folder));
    }
    return folders.get(path)!;
  };
  for (const { file, fixes, findings } of shown.files) {
    const { path, error } = file;
    const cut = path.lastIndexOf("/");
    const worst = error === undefined ? findings[0]?.[0].sort : "error";
    const count = worst
      ? element(`small.finding.${worst}`, String(findings.length + Number(error !== undefined)))
      : element("small", String(fixes.length));
    const entry = button("entry", () => open(path), element("span", path.slice(cut + 1)), count);
    entries.set(path, folderAt(path.slice(0, Math.max(0, cut))).appendChild(entry));
  }
  tree.replaceChildren(folders.get("")!);
}

function open(path: string | undefined, finding?: PageFinding): void {
  tree.querySelector(".current")?.classList.remove("current");
  entries.get((current = path))!.classList.add("current");
  entries.get(path)!.scrollIntoView({ block: "nearest" });
  const opened = shown.files.find(({ file }) => file.path === path);
  main.replaceChildren(opened ? fileView(opened, open) : overview(data, shown, { openFile: open, toggle }));
  main.scrollTop = 0;
  stop = -1;
  // A file that has findings has no error, so they are its first stops.
  if (opened && finding) moveToStop(opened.findings.indexOf(finding) + 1);
}

function moveToFile(step: number): void {
  const index = shown.files.findIndex(({ file }) => file.path === current) + step;
  if (index >= -1 && index < shown.files.length) open(shown.files[index]?.file.path);
}

function moveToStop(step: number): void {
  const stops = main.querySelectorAll(".stop");
  const next = stops[stop + step];
  if (!next) return moveToFile(step);
  stops[stop]?.classList.remove("current");
  stop += step;
  next.classList.add("current");
  next.scrollIntoView({ block: "center" });
}

const KEYS: Readonly<Record<string, () => void>> = {
  j: () => moveToStop(1),
  k: () => moveToStop(-1),
  n: () => moveToFile(1),
  p: () => moveToFile(-1),
  o: () => open(undefined),
  t: toggleTheme,
  "/": () => search.focus(),
};

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") search.blur();
  if (event.target === search || event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(KEYS, event.key))
    return;
  event.preventDefault();
  KEYS[event.key]!();
});

const hint = (keys: string, meaning: string): HTMLElement =>
  element("span", ...[...keys].map((key) => element("kbd", key)), meaning);
const hints = element(
  "div.hints",
  hint("jk", data.isAuditAlone ? "finding" : "change"),
  hint("np", "file"),
  hint("o", "overview"),
  hint("/", "search"),
);
document.body.append(
  element(
    "header",
    element("h1", data.isAuditAlone ? "unwart audit" : "unwart"),
    search,
    fixer,
    sort,
    hints,
    button("theme", toggleTheme, "Theme"),
  ),
  tree,
  main,
);
filter();
