import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, it, onTestFinished } from "vitest";
import { project } from "./support/command.js";
import { REPORTER } from "./support/reporter.js";

const executablePath = spawnSync("sh", ["-c", "command -v chromium || command -v chromium-browser"], {
  encoding: "utf8",
}).stdout.trim();
if (!executablePath) console.warn("No Chromium on PATH: the test of the review page is skipped.");

async function openReview(files: Record<string, string>, ...args: string[]) {
  const { unwart, write, at } = project(files);
  write("page.html", unwart(...args, "--format", "html").stdout);
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-component-update"],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const troubles: string[] = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("request", (request) => request.isNavigationRequest() || troubles.push(request.url()));
  await page.goto(pathToFileURL(at("page.html")).href);
  const texts = (selector: string) => page.locator(selector).allTextContents();
  return { page, texts, troubles };
}

it.skipIf(!executablePath)("shows, filters and moves through a review, with source as text", async () => {
  const markup = "</script><img src=x onerror=alert(1)>";
  const { page, texts, troubles } = await openReview({
    "lib/<b>a.py": `print "${markup}"\n`,
    "z.py": "def f(a):\n    return a / 2, 1 <> 2\n",
  });

  expect(await texts(".figure b")).toEqual(["1", "0", "2", "2"]);
  expect((await texts(".card"))[0]).toContain("a is unknown");
  await page.keyboard.press("n");
  expect(await texts("h2")).toEqual(["lib/<b>a.py"]);
  expect(await texts("td.added")).toEqual([`print("${markup}")`]);
  expect(await page.locator("img").count()).toBe(0);
  await page.keyboard.press("j");
  await page.keyboard.press("j");
  expect(await texts("td.added mark")).toEqual(["!="]);

  await page.selectOption("select >> nth=0", "print");
  expect(await texts(".entry span")).toEqual(["Overview", "<b>a.py"]);
  await page.selectOption("select >> nth=0", "");
  await page.fill("input", "a / 2");
  expect(await texts(".entry span")).toEqual(["Overview", "z.py"]);
  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  const light = await background();
  await page.click(".theme");
  expect(await background()).not.toBe(light);
  expect(troubles).toEqual([]);
});

it.skipIf(!executablePath)("shows and searches the reason of each fix, as text", async () => {
  const { page, texts, troubles } = await openReview({
    "<img>.py": "def f(m):\n    return [lambda m=m: m,\n        lambda m=m: -m]\n",
    "z.py": "print 1\n",
  });

  await page.keyboard.press("n");
  expect(await texts(".reason")).toEqual(
    [2, 3].map(
      (line) => `Reason: no call in the project passes m to the lambda at <img>.py:${line}, though outside code could`,
    ),
  );
  expect(await page.locator("img").count()).toBe(0);
  await page.fill("input", "outside code");
  expect(await texts(".entry span")).toEqual(["Overview", "<img>.py"]);
  expect(troubles).toEqual([]);
});

it.skipIf(!executablePath)("shows one finding a cause, filters by rank, and links its places", async () => {
  const files = {
    "reporter.mjs": REPORTER,
    "a.py": `say("check", "look")\n${'say("will-fail", "gone", "pool")\n'.repeat(2)}`,
    "b.py": `say("will-fail", "alone")\n${'say("may-fail", "<img> late", "pool")\n'.repeat(6)}`,
  };
  const { page, texts, troubles } = await openReview(files, "--plugin", "reporter.mjs");

  expect(await texts(".card > .note")).toEqual(["will failsay gone", "will failsay alone", "checksay look"]);
  expect(await texts(".ranks button")).toEqual(["2 will fail", "1 to check"]);
  expect(await texts(".places li .link")).toEqual(["line 3", "b.py:2", "b.py:3", "b.py:4", "b.py:5"]);
  await page.click("text=Show all 7");
  expect(await texts(".places .note")).toEqual(Array(6).fill("may failsay <img> late"));

  await page.click("text=b.py:7");
  expect(await texts("h2")).toEqual(["b.py"]);
  expect(await texts(".card.current > .note")).toEqual(["may failsay <img> late"]);

  await page.selectOption("select >> nth=1", "check");
  expect(await texts(".entry span")).toEqual(["Overview", "a.py"]);
  await page.click(".ranks button");
  expect(await texts(".entry span")).toEqual(["Overview", "a.py", "b.py"]);
  await page.fill("input", "late");
  expect(await texts(".card > .note")).toEqual(["will failsay gone"]);
  expect(troubles).toEqual([]);
});

it.skipIf(!executablePath)("shows an audit with no word of fixes", async () => {
  const { page, texts, troubles } = await openReview({ "a.py": "xrange(3)\n", "b.py": "", "bad.py": "(" }, "audit");

  expect(await texts(".figure")).toEqual(["1finding, left to you", "1place in all", "1of 3 files with findings"]);
  expect(await texts("select >> nth=1 >> option")).toEqual(["All ranks", "will fail", "may fail", "check"]);
  expect(await texts(".card .badge")).toEqual(["error", "will fail"]);
  await page.keyboard.press("n");
  expect(await texts("td.code")).toEqual(["xrange(3)"]);
  expect(troubles).toEqual([]);
});
