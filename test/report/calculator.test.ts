import type { Page } from "playwright-core";
import { expect, it } from "vitest";
import { checkSources } from "../../pipeline/check.js";
import { packagePath } from "../../pipeline/common/package.js";
import { reportFiles } from "../../pipeline/report/index.js";
import { describeInChromium, openPage, seriousViolations, sidewaysScroll } from "./chromium.js";
import { markup, writeFolder } from "./fixture.js";

const gbtExample =
  "calculator.html?powerKw=2.2&rpm=1430&smallTeeth=18&largeTeeth=72&beltTeeth=126&hoursPerDay=24&profile=H";

/** The figure in the column of one source. */
async function figureOf(page: Page, source: string, figure: string): Promise<string> {
  const column = (await page.locator(".drives thead th").allInnerTexts()).indexOf(source);
  return page.locator(`.drives tr:has(th:text-is("${figure}")) > *`).nth(column).innerText();
}

const gbtDrive = `${gbtExample}&mode=verify&source=gbt-11362`;
const layout = "calculator.html?mode=geometry&profile=8M&smallTeeth=30&largeTeeth=30";
const ramp =
  "calculator.html?inertiaKgM2=0.05&rampSeconds=0.2&rampFromRpm=3000&rpm=100&ratio=2&source=misumi" +
  "&driver=servo-motor&machine=lift&idlers=slack-inside,tight-outside&startsPerDay=200";

const statusOf = (page: Page): Promise<string> => page.getByRole("status").innerText();
const onSheet = (page: Page, name: string): Promise<string> =>
  page.locator(`.summary dl div:has(dt:text-is("${name}")) dd`).last().innerText();

describeInChromium("the calculator", () => {
  const folder = writeFolder(Object.fromEntries(reportFiles(checkSources(packagePath("sources")))));

  it("gives the figures of the GB/T example beside another source's, each with a drawing", async () => {
    const page = await openPage(folder, gbtExample);
    expect(await figureOf(page, "GB/T 11362", "Belt width")).toBe("38.1 mm");
    expect(await figureOf(page, "GB/T 11362", "Design power")).toBe("3.96 kW");
    expect(await figureOf(page, "MAERKE", "Belt length")).toBe("126 teeth, 1600.2 mm");
    expect(
      await page.locator(".drives").getByRole("img", { name: "Pulleys of 18 and 72 teeth, 502.45 mm apart" }).count(),
    ).toBe(2);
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
    expect(await page.locator(".sheet h2").innerText()).toMatch(/GB\/T 11362 \d+-XH-/);

    expect(await calculate("much")).toMatch(/^Power, kW is "much"\. It must be a number/);
    expect(await calculate("90000")).toMatch(/^No drive fits/);
    expect(await page.locator(".drives").count()).toBe(0);
  });

  it("keeps the duty and the chosen drive in the address, with their units", async () => {
    const page = await openPage(folder, "calculator.html");
    await page.getByLabel("Power, kW", { exact: true }).fill("3 hp");
    await page.getByLabel("Centre distance, mm").fill("20in");
    await page.getByRole("button", { name: "Calculate" }).click();
    await page.getByRole("button", { name: "Show the sheet of GB/T 11362" }).click();
    const sheet = await page.locator(".sheet").innerText();
    // 3 × 0.7457 kW, and 20 × 25.4 mm.
    expect(sheet).toMatch(/^Calculation sheet: GB\/T 11362[^]*2\.2371 \(3 hp\)[^]*508 \(20in\)/);
    await page.reload();
    expect(await page.locator(".sheet").innerText()).toBe(sheet);
  });

  it("marks and credits trade sizes", async () => {
    const page = await openPage(folder, gbtExample);
    expect(await figureOf(page, "GB/T 11362", "Belt")).toBe("630-H-150");
    expect(await figureOf(page, "GB/T 11362", "Sizes")).toBe("Sold sizes");
    expect(await page.locator("#credits").innerText()).toMatch(/no promise[^]*Optibelt/);
  });

  it.each([
    // (2100 Kw − 0.448 v² b / 76.2) v at 5.448 m/s, over 3.96 kW, where Kw is 0.45 and 0.29.
    ["38.1", /^The drive passes, with a margin of 1\.29/, /Passes\s+1\.29/],
    ["1in", /^The drive fails\./, /Fails\s+0\.83/],
  ])("verifies the GB/T example at a width of %s", async (width, verdict, check) => {
    const page = await openPage(folder, `${gbtDrive}&widthMm=${width}`);
    expect(await statusOf(page)).toMatch(verdict);
    expect(await page.locator('.checks tr:has(th:text-is("Power"))').innerText()).toMatch(check);
    expect(await page.locator(".steps").innerText()).toContain("Design power");
  });

  it("takes a design on to verify it and to lay it out", async () => {
    const page = await openPage(folder, "calculator.html");
    const [margin, centre] = [await onSheet(page, "Margin"), await onSheet(page, "Centre distance")];
    await page.getByRole("link", { name: "Verify a drive" }).click();
    await page.waitForURL(/mode=verify/);
    expect(await statusOf(page)).toContain(`passes, with a margin of ${margin}`);
    await page.getByRole("link", { name: "Geometry" }).click();
    await page.waitForURL(/mode=geometry/);
    expect(await statusOf(page)).toContain(`${centre} apart`);
  });

  it("gives geometry with no load, from a belt or from a centre distance", async () => {
    // Between equal pulleys, each span is half of the teeth that they leave.
    const page = await openPage(folder, `${layout}&beltTeeth=150`);
    expect(await onSheet(page, "Centre distance")).toBe("480 mm");
    await page.getByLabel("Centre distance, mm").fill("401");
    await page.getByRole("button", { name: "Calculate" }).click();
    expect(await statusOf(page)).toBe("A belt of 130 teeth sets the pulleys 400 mm apart.");
    expect(await page.locator(".belts tbody tr").count()).toBeGreaterThan(1);
  });

  it.each([
    ["source=gone", /There is no source "gone"/],
    ["machine=time-machine", /There is no machine "time-machine"/],
    ["speedUp=perhaps", /true or false/],
    ["centreMm=1,5", /Centre distance, mm is "1,5"/],
    ["maxWidth=9", /The address has "maxWidth", for which this form has no field/],
    ["rpm=2", /gives "rpm" more than once/],
    ["mode=constructor", /asks for the mode "constructor"/],
    ["drive=gone", /names the drive "gone"/],
    [`profile=${encodeURIComponent(markup)}&__proto__=1`, /"__proto__"[^]*There is no profile "<img/],
  ])("says what is wrong with %s in its address", async (query, message) => {
    const page = await openPage(folder, `calculator.html?powerKw=1&rpm=1000&${query}`);
    expect((await page.locator("#notices, #status").allInnerTexts()).join(" ")).toMatch(message);
    expect(await page.locator("#injected, img").count()).toBe(0);
  });

  it.each([gbtExample, `${gbtDrive}&widthMm=25.4`, `${layout}&beltTeeth=150`, ramp])(
    "%s passes axe, fits a phone, and prints one sheet on one page",
    async (path) => {
      const page = await openPage(folder, path, { viewport: { width: 390, height: 800 } });
      expect(await seriousViolations(page)).toEqual([]);
      expect(await sidewaysScroll(page)).toBe(0);
      for (const format of ["A4", "Letter"]) {
        expect((await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
      }
      await page.emulateMedia({ media: "print" });
      expect(await page.locator(".sheet:visible, .drives:visible, form:visible").count()).toBe(1);
    },
  );
});
