import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import type Axe from "axe-core";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";

const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
const chosen = process.env.PITCHLINE_CHROMIUM;
const executablePath = (chosen ? [chosen] : onPath).find((path) => existsSync(path));

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/** Tests that need Chromium. Without it they are skipped, or fail where PITCHLINE_REQUIRE_CHROMIUM is 1. */
export function describeInChromium(name: string, tests: () => void): void {
  const missing = "Chromium is not on PATH or at PITCHLINE_CHROMIUM";
  if (executablePath) describe(name, tests);
  else if (process.env.PITCHLINE_REQUIRE_CHROMIUM === "1") it(name, () => expect.fail(`${missing}.`));
  else {
    process.stderr.write(`Skipping the browser tests of ${name}: ${missing}.\n`);
    it.skip(`${name}: ${missing}`);
  }
}

/** Opens a page from its file. The test fails on any console error, failed request or request outside `folder`. */
export async function openPage(folder: string, path: string, options: BrowserContextOptions = {}): Promise<Page> {
  browser ??= chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  const page = await (await browser).newPage({ viewport: { width: 1280, height: 800 }, offline: true, ...options });
  page.setDefaultTimeout(15_000);
  const base = `${pathToFileURL(folder).href}/`;
  const complaints: string[] = [];
  page.on("console", (message) => void (message.type() === "error" && complaints.push(message.text())));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("requestfailed", (request) => complaints.push(`Failed: ${request.url()}`));
  page.on(
    "request",
    (request) => void (request.url().startsWith(base) || complaints.push(`Outside: ${request.url()}`)),
  );
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  await page.goto(base + path);
  return page;
}

export async function seriousViolations(page: Page): Promise<string[]> {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core/axe.min.js") });
  const { violations } = await page.evaluate(() =>
    // Preloading would fetch the style sheet, which a page from a file may not.
    (window as unknown as { axe: typeof Axe }).axe.run({ preload: false, resultTypes: ["violations"] }),
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`);
}

export function sidewaysScroll(page: Page): Promise<number> {
  return page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
}
