import type { Page } from "playwright-core";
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

const gbtExample =
  "calculator.html?powerKw=2.2&rpm=1430&smallTeeth=18&largeTeeth=72&beltTeeth=126&hoursPerDay=24&profile=H";

/** The figure in the column of one source. */
async function figureOf(page: Page, source: string, figure: string): Promise<string> {
  const column = (await page.locator(".drives thead th").allInnerTexts()).indexOf(source);
  return page.locator(`.drives tr:has(th:text-is("${figure}")) > *`).nth(column).innerText();
}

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

  it.each([gbtExample, "tables/gbt-11362-examples-A.2.html"])("%s passes axe and fits a phone", async (path) => {
    const page = await openPage(folder, path, { viewport: { width: 390, height: 800 } });
    expect(await seriousViolations(page)).toEqual([]);
    expect(await sidewaysScroll(page)).toBe(0);
  });

  it("gives the figures of the GB/T example beside another source's, each with a drawing", async () => {
    const page = await openPage(folder, gbtExample);
    expect(await figureOf(page, "GB/T 11362", "Belt width")).toBe("38.1 mm");
    expect(await figureOf(page, "GB/T 11362", "Design power")).toBe("3.96 kW");
    expect(await figureOf(page, "MAERKE", "Belt length")).toBe("126 teeth, 1600.2 mm");
    expect(await page.getByRole("img", { name: "Pulleys of 18 and 72 teeth, 502.45 mm apart" }).count()).toBe(2);
    const [first, second] = await page
      .locator(".drive")
      .evaluateAll((all) => all.map(({ clientWidth }) => clientWidth));
    expect(first).toBe(second);
  });

  it.each([
    // 11.37 kW lies between the table's 11.33 at 1425 rpm and 11.92 at 1500 rpm.
    ["Base rating", ["11.33", "11.92"]],
    ["Minimum teeth", ["18"]],
    ["Load factor", ["1.8"]],
  ])("links the step %s to its cells", async (step, cells) => {
    const page = await openPage(folder, `${gbtExample}&source=gbt-11362`);
    await page
      .locator(".steps tr", { has: page.getByRole("rowheader", { name: step }) })
      .getByRole("link")
      .first()
      .click();
    await page.waitForURL(/tables/);
    expect(await page.locator(".cited").allInnerTexts()).toEqual(cells);
  });

  it("recalculates, switches a column's profile, and says why it refuses", async () => {
    const page = await openPage(folder, "calculator.html");
    const calculate = async (power: string) => {
      await page.getByLabel("Power, kW", { exact: true }).fill(power);
      await page.getByRole("button", { name: "Calculate" }).click();
      return page.getByRole("status").innerText();
    };
    expect(await calculate("1")).toMatch(/drives from [45] sources/);
    expect(await figureOf(page, "GB/T 11362", "Design power")).toBe("1.8 kW");
    const drives = page.getByLabel("Drive of GB/T 11362");
    await drives.selectOption({ label: await drives.locator("option", { hasText: /^XH,/ }).innerText() });
    expect(await page.locator("#result summary").allInnerTexts()).toContain("GB/T 11362 XH");

    expect(await calculate("much")).toBe("The power must be a number.");
    expect(await calculate("90000")).toMatch(/^No drive fits/);
    expect(await page.locator(".drives").count()).toBe(0);
  });
});
