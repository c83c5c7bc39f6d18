import { expect, test } from "vitest";
import { clustersOf } from "../../../pipeline/analysis/grid/index.js";
import { sheetOf } from "../../support/tables.js";
import { gridFrom, power, print } from "../support.js";

test("rows and columns are sorted, and a row with no speed is left out", () => {
  const sheet = sheetOf([870, 100, 0, 200], [20, 10], (rpm, teeth) => String(rpm + teeth));
  const { rpm, teeth, values } = gridFrom(sheet);
  expect([rpm, teeth, [...values]]).toEqual([
    [100, 200, 870],
    [10, 20],
    [110, 120, 210, 220, 880, 890],
  ]);
});

test("torque is told from power by its numbers", () => {
  expect(gridFrom(print(power)).isTorque).toBe(false);
  expect(gridFrom(print((rpm, teeth) => (9549 * power(rpm, teeth)) / rpm)).isTorque).toBe(true);
});

test("clusters touch diagonally, and not around the end of a row", () => {
  expect(clustersOf(gridFrom(print(power)), [0, 13, 11, 24])).toEqual([[0, 13, 24], [11]]);
});
