import { expect, test } from "vitest";
import { labelsOf } from "../../../pipeline/analysis/grid/index.js";
import { findOutliers } from "../../../pipeline/analysis/outliers/index.js";
import { fieldFrom, power, print } from "../support.js";

test.each([
  ["none", [], 1],
  ["a cell 2 % off", ["1450/28"], 1.02],
  ["cells side by side", ["1450/26", "1450/28", "1600/28"], 1.1],
  ["a smooth block ten times too large", ["3200/40", "3200/44", "3200/48", "3600/40", "3600/44", "3600/48"], 10],
])("outliers: %s", (_, places: string[], factor) => {
  const field = fieldFrom(print((rpm, teeth) => power(rpm, teeth) * (places.includes(`${rpm}/${teeth}`) ? factor : 1)));
  const { indices } = findOutliers(field, { deviations: 6, lastDigits: 2.5, percent: 0.2 });
  expect(indices.map((index) => Object.values(labelsOf(field.grid, index)).join("/"))).toEqual(places);
});
