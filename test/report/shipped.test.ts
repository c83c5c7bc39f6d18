import { expect, it } from "vitest";
import { checkSources } from "../../pipeline/check.js";
import { packagePath } from "../../pipeline/common/package.js";
import { reportFiles } from "../../pipeline/report/index.js";
import { describeInChromium, openPage, seriousViolations, sidewaysScroll } from "./chromium.js";
import { writeFolder } from "./fixture.js";
import { brokenLinks, wordsOf } from "./pages.js";

const report = reportFiles(checkSources(packagePath("sources")));

it("has a page for each of the 54 rating tables, and no broken link", () => {
  expect([...report.keys()].filter((path) => path.includes("-ratings-"))).toHaveLength(54);
  expect(brokenLinks(report)).toEqual([]);
});

it("shows a worked example beside the engine's figures", () => {
  expect(wordsOf(report.get("tables/gbt-11362-examples-A.2.html"))).toMatch(
    /Centre distance, mm 502\.409 .*502\.4[45]\d/,
  );
});

describeInChromium("the report of the shipped sources", () => {
  const folder = writeFolder(Object.fromEntries(report));

  it("shows every source's health and the worst fault on the first screen", async () => {
    const page = await openPage(folder, "index.html");
    const worst = page.locator(".worst > li").first();
    expect(await page.locator(".health tbody tr").count()).toBe(5);
    expect(await worst.innerText()).toMatch(/-fold/);
    expect((await worst.boundingBox())?.y).toBeLessThan(700);
  });

  it("fits a phone on the widest pages", async () => {
    const page = await openPage(folder, "index.html", { viewport: { width: 390, height: 800 } });
    const base = page.url();
    for (const path of [
      "index.html",
      "tables/misumi-ratings-S2M.html",
      "tables/misumi-factors-load-p.html",
      "profiles/XL.html",
      "sources/misumi.html",
    ]) {
      await page.goto(new URL(path, base).href);
      expect(await sidewaysScroll(page), path).toBe(0);
    }
  });

  it("has a worked example that passes axe and fits a phone", async () => {
    const page = await openPage(folder, "tables/gbt-11362-examples-A.2.html", {
      viewport: { width: 390, height: 800 },
    });
    expect(await seriousViolations(page)).toEqual([]);
    expect(await sidewaysScroll(page)).toBe(0);
  });
});
