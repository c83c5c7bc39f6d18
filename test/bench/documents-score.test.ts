import { expect, test } from "vitest";
import { judge, type Grid } from "./documents-score.js";

const grid = (lastRow: string[], rest: Partial<Grid> = {}): Grid => ({
  page: 3,
  teeth: [20, 22, 24],
  rows: [
    { rpm: "100", cells: ["1.0", "1.1", "1.2"] },
    { rpm: "200", cells: lastRow },
  ],
  ...rest,
});
const right = ["", "2.2", "2.4"];

test.each([
  ["the same table", [grid(right)], ["cell for cell"]],
  ["a blank at the wrong end", [grid(["2.2", "2.4", ""])], ["wrong without a doubt"]],
  ["a lost zero", [grid(["", "2.20", "2.4"], { doubts: ["Look."] })], ["wrong with a doubt"]],
  ["a cell too many", [grid([...right, "2.6"])], ["wrong without a doubt"]],
  ["other teeth", [grid(right, { teeth: [20, 22, 26] })], ["wrong without a doubt"]],
  ["another page", [grid(right, { page: 4 })], ["missed", "extra"]],
  ["the table twice", [grid(right), grid(right)], ["cell for cell", "extra"]],
  ["nothing", [], ["missed"]],
])("the benchmark judges %s", (_, found, outcomes) => {
  expect(judge([grid(right)], found).map(({ outcome }) => outcome)).toEqual(outcomes);
});
