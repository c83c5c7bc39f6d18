import { expect, test } from "vitest";
import { rating, type RatingQuery } from "../../pipeline/engine/rating.js";
import { applyErrata } from "../../pipeline/errata/apply.js";
import { readSources } from "../../pipeline/read/sources/index.js";
import { shippedDataset } from "../factor-support.js";

const rate = (query: Partial<RatingQuery>) =>
  rating(shippedDataset(), { source: "gbt-11362", profile: "H", teeth: 18, rpm: 1430, ...query });

test("GB/T example A.2 interpolates 11.37 kW", () => {
  expect(rate({})).toMatchObject({ powerKw: expect.closeTo(11.37, 2), widthMm: 76.2, basis: "interpolated" });
});

test("every table's own cells come back exactly", () => {
  let cells = 0;
  for (const table of applyErrata(readSources("sources")).corrected.sources.flatMap(({ ratings }) => ratings)) {
    for (const row of table.rows) {
      table.columns.forEach(({ teeth }, index) => {
        const cell = row.cells[index];
        if (cell?.value === undefined) return;
        const found = rate({
          source: table.source,
          profile: table.profiles[0]?.name,
          teeth: teeth.value,
          rpm: row.rpm.value,
        });
        const expected = Number(`${cell.text}e${table.unit?.text === "W" ? -3 : 0}`);
        if (!found.ok || found.powerKw !== expected) expect([cell, found]).toEqual(expected);
        cells++;
      });
    }
  }
  expect(cells).toBeGreaterThan(20_000);
});

test("MXL has only the formula, and H has it on request", () => {
  const speedMs = (20 * 2.032 * 3000) / 60_000;
  const powerKw = expect.closeTo(((27 - 0.007 * speedMs ** 2) * speedMs) / 1000, 9);
  expect(rate({ profile: "MXL", teeth: 20, rpm: 3000 })).toMatchObject({ powerKw, widthMm: 6.4, basis: "formula" });
  expect(rate({ ratingBy: "formula" })).toMatchObject({
    powerKw: expect.closeTo(((2100.85 - 0.448 * 5.4483 ** 2) * 5.4483) / 1000, 9),
    basis: "formula",
  });
});

test.each<[string, Partial<RatingQuery>]>([
  ["outside-table", { rpm: 1 }],
  ["outside-table", { teeth: 200 }],
  ["over-speed", { profile: "MXL", teeth: 60, rpm: 30_000 }],
  ["not-offered", { profile: "8M" }],
  ["not-offered", { source: "maerke", ratingBy: "formula" }],
  ["invalid-input", { teeth: 18.5 }],
  ["invalid-input", { rpm: NaN }],
  ["invalid-input", { source: "constructor" }],
])("refuses as %s: %o", (code, query) => {
  expect(rate(query)).toMatchObject({ ok: false, code });
});
