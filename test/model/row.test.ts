import { expect, test } from "vitest";
import { makeCell } from "../../pipeline/model/cell.js";
import { startOf } from "../../pipeline/model/place.js";
import { isRagged } from "../../pipeline/model/row.js";

test.each([
  ["1,2,3", false],
  ["1,2,3,,", false],
  [",", false],
  ["1,2", true],
  ["1,2,3,4", true],
])("%s under three columns", (row, expected) => {
  const cells = row.split(",").map((text) => makeCell(startOf("table.csv"), text));
  expect(isRagged(cells, 3)).toBe(expected);
});
