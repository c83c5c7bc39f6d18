import { expect, test } from "vitest";
import { repeatedLabel } from "../../../pipeline/rules/structure/repeated-label.js";
import { faultsIn, reportsOf, soundSheet } from "../../support/tables.js";

test.each([
  ["motor speeds first", "rpm,10,20\n950,9.5,19\n100,1,2\n200,2,4\n", []],
  [
    "a repeated speed",
    "rpm,10,20\n100,1,2\n200,2,4\n200,2,4\n",
    ["4:1 The speed 200 also stands at line 3, column 1."],
  ],
  [
    "a repeated tooth count",
    "rpm,10,20,20\n100,1,2,2\n200,2,4,4\n",
    ["1:11 The tooth count 20 also stands at line 1, column 8."],
  ],
])("%s", (_, csv, expected) => expect(reportsOf(repeatedLabel, csv)).toEqual(expected));

test("of two rows with one label, the one that belongs elsewhere is named, once", () => {
  const sheet = soundSheet();
  sheet.speeds[sheet.speeds.indexOf("1000")] = "1200";
  expect(faultsIn(sheet)).toMatchObject([
    { line: 8, cause: "mislabelled row", message: expect.stringContaining("for 1000 rpm") },
  ]);
});
