import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, it, onTestFinished } from "vitest";
import { project } from "./support/command.js";

const executablePath = spawnSync("sh", ["-c", "command -v chromium || command -v chromium-browser"], {
  encoding: "utf8",
}).stdout.trim();
if (!executablePath) console.warn("No Chromium on PATH: the test of the review page is skipped.");

async function openReview(files: Record<string, string>) {
  const { unwart, write, at } = project(files);
  write("page.html", unwart("--format", "html").stdout);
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
