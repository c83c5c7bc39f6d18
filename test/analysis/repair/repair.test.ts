import { expect, test } from "vitest";
import { fieldOf, labelsOf, ratedIndices } from "../../../pipeline/analysis/grid/index.js";
import { findOutliers } from "../../../pipeline/analysis/outliers/index.js";
import { findRepair } from "../../../pipeline/analysis/repair/index.js";
import { usualSensitivity } from "../../../pipeline/analysis/surface/index.js";
import type { Sheet } from "../../support/tables.js";
import { gridFrom, power, print } from "../support.js";

const sound = print(power);

function repairOf(sheet: Sheet) {
  const field = fieldOf(gridFrom(sheet));
  return findRepair(field, findOutliers(field, usualSensitivity));
}

test("a sound table needs no repair", () => expect(repairOf(sound)).toBeUndefined());

test.each([
  ["a wrong speed", { ...sound, speeds: sound.speeds.with(8, "145") }, 192],
  ["a wrong tooth count", { ...sound, teeth: sound.teeth.with(7, "30") }, 192],
  ["a copied column", print((rpm, teeth) => power(rpm, teeth === 28 ? 26 : teeth)), 176],
  ["a shifted row", { ...sound, cells: sound.cells.with(8, [...sound.cells[8].slice(1), ""]) }, 191],
  ["slid columns", { ...sound, cells: sound.cells.map((row) => [...row.slice(1), ""]) }, 176],
])("once %s is undone, every rating that is left stands in its place", (_, sheet, left) => {
  const { grid } = repairOf(sheet)!;
  const right = ratedIndices(grid).map((index) => power(labelsOf(grid, index).rpm, labelsOf(grid, index).teeth));
  expect(ratedIndices(grid).map((index) => grid.values[index])).toEqual(right.map((value) => +value.toFixed(2)));
  expect(right).toHaveLength(left);
});
