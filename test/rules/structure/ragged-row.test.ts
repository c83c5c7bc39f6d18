import { expect, test } from "vitest";
import { raggedRow } from "../../../pipeline/rules/structure/ragged-row.js";
import { brief, faultsIn, reportsOf, soundSheet } from "../../support/tables.js";

test.each([
  ["blanks at the end", "rpm,10,20,30\n100,1,2,3\n200,2,4,\n300,3,6,9\n", []],
  [
    "a short row",
    "rpm,10,20,30\n100,1,2,3\n200,2,4\n300,3,6,9\n",
    ["3:1 The row for 200 rpm has 2 cells, but the header has 3 columns."],
  ],
  [
    "a long row",
    "rpm,10,20,30\n100,1,2,3\n200,2,4,6,8\n300,3,6,9\n",
    ["3:11 The row for 200 rpm has 4 cells, but the header has 3 columns."],
  ],
  [
    "a short header",
    "rpm,10,20\n100,1,2,3\n200,2,4,6\n300,3,6,9\n",
    ["2:9 3 rows have 3 cells, but the header has 2 columns."],
  ],
])("%s", (_, csv, expected) => expect(reportsOf(raggedRow, csv)).toEqual(expected));

test("a row that is short because it lost a value is one fault", () => {
  const sheet = soundSheet();
  sheet.cells[7].splice(3, 1);
  const faults = faultsIn(sheet);
  expect(brief(faults)).toEqual(["rating/surface shifted row 8 cells"]);
  expect(faults[0].evidence.map(({ rule }) => rule)).toContain("structure/ragged-row");
});
