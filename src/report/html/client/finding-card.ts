import { counted } from "../../safe-text.js";
import type { PageFinding, PagePlace } from "../data.js";
import { codeCell } from "./code.js";
import { button, element } from "./element.js";
import { noteLine } from "./note-line.js";

/** Opens a file, at one of its findings if that is given. */
export type OpenFile = (path: string, finding?: PageFinding) => void;

const PLACES_SHOWN = 5;

/** In the view of the file `here`, its own places come first. */
export function findingCard(finding: PageFinding, openFile: OpenFile, here?: string): HTMLElement {
  const local = finding.filter(({ path }) => path === here);
  const [lead, ...others] = [...local, ...finding.filter(({ path }) => path !== here)] as [PagePlace, ...PagePlace[]];
  const link = (path: string, label: string): HTMLElement => button("link", () => openFile(path, finding), label);
  const otherPlace = (place: PagePlace): HTMLElement =>
    element(
      "li",
      link(place.path, place.path === lead.path ? `line ${place.line}` : `${place.path}:${place.line}`),
      element("table", element("tr", codeCell("same", [[place.source.trim(), false]]))),
      (place.message !== lead.message || place.sort !== lead.sort) && noteLine(place),
    );
  const list = element("ul", ...others.slice(0, PLACES_SHOWN).map(otherPlace));
  const showAll = (): void => {
    for (const place of others.slice(PLACES_SHOWN)) list.append(otherPlace(place));
    more.remove();
  };
  const more = button("link", showAll, `Show all ${others.length}`);
  return element(
    "article.card.stop",
    here === undefined && link(lead.path, lead.path),
    element("table", element("tr", element("td.line", String(lead.line)), codeCell("same", [[lead.source, false]]))),
    noteLine(lead),
    others.length > 0 &&
      element(
        "div.places",
        `The same cause at ${counted(others.length, "more place")}`,
        list,
        others.length > PLACES_SHOWN && more,
      ),
  );
}
