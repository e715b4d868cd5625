import type { PageData, PageFile } from "../data.js";
import { button, element } from "./element.js";
import { fileView } from "./file-view.js";
import { overview, type Shown, SORTS } from "./overview.js";

const data = JSON.parse(document.getElementById("data")!.textContent) as PageData;
let current: PageFile | undefined;
let shown: Shown[] = [];
let stop = -1;

function choice(label: string, values: readonly string[]): HTMLSelectElement {
  const select = element(
    "select",
    new Option(label, ""),
    ...values.map((value) => new Option(value, value)),
  ) as HTMLSelectElement;
  select.ariaLabel = label;
  select.addEventListener("change", filter);
  return select;
}

const fixer = choice(
  "All fixers",
  [...new Set(data.files.flatMap(({ notes }) => notes.map((note) => note.fixer)))].sort(),
);
const sort = choice("Findings and fixes", SORTS);
const search = Object.assign(element("input") as HTMLInputElement, {
  type: "search",
  placeholder: "Search paths, code and reasons",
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
  const words = search.value.toLowerCase();
  const has = (text: string | undefined): boolean => text?.toLowerCase().includes(words) ?? false;
  shown = data.files.flatMap((file) => {
    const isMatch = words === "" || has(file.path) || has(file.diff);
    const notes = file.notes.filter((note) => {
      return (
        [note.fixer, ""].includes(fixer.value) &&
        [note.sort, ""].includes(sort.value) &&
        (isMatch || has(note.message) || has(note.reason) || has(note.source))
      );
    });
    return notes.length > 0 || (isMatch && fixer.value === "" && sort.value === "") ? { file, notes } : [];
  });
  drawTree();
  open(shown.find(({ file }) => file === current)?.file);
}

const entries = new Map<PageFile | undefined, HTMLElement>();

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
  for (const { file, notes } of shown) {
    const cut = file.path.lastIndexOf("/");
    const findings = notes.filter((note) => note.sort === "finding").length + Number(file.error !== undefined);
    const count = element(findings > 0 ? "small.finding" : "small", String(findings || notes.length));
    entries.set(
      file,
      folderAt(file.path.slice(0, Math.max(0, cut))).appendChild(
        button("entry", () => open(file), element("span", file.path.slice(cut + 1)), count),
      ),
    );
  }
  tree.replaceChildren(folders.get("")!);
}

function open(file: PageFile | undefined): void {
  tree.querySelector(".current")?.classList.remove("current");
  entries.get((current = file))!.classList.add("current");
  entries.get(file)!.scrollIntoView({ block: "nearest" });
  const pickFixer = (name: string): void => {
    fixer.value = fixer.value === name ? "" : name;
    filter();
  };
  const notes = shown.find((each) => each.file === file)?.notes ?? [];
  main.replaceChildren(
    file ? fileView(file, notes, notes.length < file.notes.length) : overview(data, shown, open, pickFixer),
  );
  main.scrollTop = 0;
  stop = -1;
}

function moveToFile(step: number): void {
  const index = shown.findIndex(({ file }) => file === current) + step;
  if (index >= -1 && index < shown.length) open(shown[index]?.file);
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
  hint("jk", "change"),
  hint("np", "file"),
  hint("o", "overview"),
  hint("/", "search"),
);
document.body.append(
  element("header", element("h1", "unwart"), search, fixer, sort, hints, button("theme", toggleTheme, "Theme")),
  tree,
  main,
);
filter();
