import { expect, test } from "vitest";
import { faultsGiven, surfaceFaults, usualSensitivity } from "../../../pipeline/analysis/surface/index.js";
import { retype } from "../../support/tables.js";
import { power, print, tableOf } from "../support.js";

const table = tableOf(retype(print(power), { "1450/28": "19.17" }));

test("a table is judged once for each sensitivity", () => {
  expect(surfaceFaults(table)).toHaveLength(1);
  expect(surfaceFaults(table, { ...usualSensitivity })).toBe(surfaceFaults(table));
  expect(surfaceFaults(table, { ...usualSensitivity, percent: 2 })).toEqual([]);
});

test("a slip is still found when other evidence has refuted the cells beside it", () => {
  const refuted = new Set(table.rows[8].cells.slice(3, 6));
  expect(faultsGiven(table, refuted, usualSensitivity).map(({ at }) => at.text)).toEqual(["19.17"]);
});
