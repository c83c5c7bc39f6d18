import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { checkDocument } from "../../pipeline/check-document.js";
import { check, checkSources } from "../../pipeline/check.js";
import { looseReportFiles, reportFiles } from "../../pipeline/report/index.js";
import { errataYaml, ratingCsv, sourceYaml, writeFolder } from "./fixture.js";
import { brokenLinks, findingsOf, wordsOf } from "./pages.js";

const ratings = [
  { file: "ratings/wide.csv", unit: "kW", widthMm: 152.4, page: 9 },
  { file: "ratings/H.csv", unit: "kW", widthMm: 76.2, page: 7 },
  { file: "ratings/watts.csv", unit: "W", widthMm: 76.2, page: 8 },
].map((table) => ({ ...table, profiles: ["H"], title: "Ratings" }));
const files = {
  "acme/source.yaml": sourceYaml("Acme", {}, { ratings }),
  "acme/ratings/H.csv": ratingCsv({ "1000/24": "16.01" }),
  "acme/ratings/watts.csv": ratingCsv({}, "W"),
  "acme/ratings/wide.csv": ratingCsv({}, "kW", 2.2),
};

describe("a source with several widths and units", () => {
  const errata = errataYaml([
    { table: "ratings/H", at: { rpm: 1000, teeth: 24 }, printed: "16.01", correct: "10.61", reason: "Swapped." },
  ]);
  const report = reportFiles(checkSources(writeFolder({ ...files, "acme/errata.yaml": errata })));

  it("shows them together, the narrowest first", () => {
    expect(wordsOf(report.get("profiles/H.html"))).toMatch(
      /76\.2 mm, kW 7 1\.00 1\.00 .* 76\.2 mm, W 8 1\.00 1\.00 .* 152\.4 mm, kW 9 2\.00 2\.20 /,
    );
    expect(brokenLinks(report)).toEqual([]);
  });

  it("cites the page of a table and of its findings", () => {
    const page = wordsOf(report.get("tables/acme-ratings-H.html"));
    expect(page).toMatch(/Acme H ratings, 76\.2 mm, kW .* Page 7 .* Also printed for 152\.4 mm, kW 76\.2 mm, W /);
    expect(page).toContain("H.csv:6:26 (page 7)");
    expect(findingsOf(report).filter(({ state }) => state === "corrected")).toMatchObject([
      { page: "7", cause: "swapped digits" },
    ]);
  });
});

it("a loose file of many tables gets an overview that lists them by page", () => {
  const report = looseReportFiles([check(checkSources(writeFolder(files)).printed)], ["Not read, page 3: <scan>."]);
  const overview = wordsOf(report.get("index.html"));
  expect(overview).toMatch(/H ratings, 76\.2 mm, kW \(page 7\) : 1000 rpm, 24 teeth 16\.01/);
  expect(overview).toMatch(/Tables that were checked.*\(page 9\) Ratings H 152\.4 kW 96 /);
  expect(overview).toContain("What was not read, or was assumed Not read, page 3: &lt;scan&gt;.");
  expect(report.get("profiles/H.html")).toContain('id="widths"');
  expect(brokenLinks(report)).toEqual([]);
});

it("a finding in a document's second product range stands with its own table", async () => {
  const page = (slips = {}, factor = 1): string =>
    `H belts, rated power in kW, 76.2 mm wide\n\n${ratingCsv(slips, "kW", factor).replaceAll(",", "\t")}\n`;
  const folder = writeFolder({ "book.txt": page() + page({ "1000/24": "84.9" }, 0.8) });
  const report = looseReportFiles([await checkDocument(join(folder, "book.txt"))]);
  const slips = findingsOf(report).filter(({ transcribed }) => transcribed === "84.9");
  expect(slips).toMatchObject([{ source: "book.txt (range 2)", where: "1000 rpm, 24 teeth" }]);
  expect(brokenLinks(report)).toEqual([]);
});
