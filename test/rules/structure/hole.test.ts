import { expect, test } from "vitest";
import { hole } from "../../../pipeline/rules/structure/hole.js";
import { reportsOf } from "../../support/tables.js";

test.each([
  ["blank corners", "100,1,2,3\n200,,4,6\n300,,6,\n", []],
  ["motor speeds with blanks of their own", "150,1.5,3,4.5\n250,,5,7.5\n100,1,2,3\n300,3,6,9\n400,4,8,12\n", []],
  ["a hole in a row", "100,1,2,3\n200,2,,6\n", ["3:7 At 200 rpm, 20 teeth: 1 cell is empty between rated ones."]],
  [
    "a hole in the last column",
    "100,1,2,3\n200,2,4,\n300,3,6,\n400,4,8,12\n",
    ["3:9 At 200 to 300 rpm, 30 teeth: 2 cells are empty between rated ones."],
  ],
])("%s", (_, rows, expected) => expect(reportsOf(hole, `rpm,10,20,30\n${rows}`)).toEqual(expected));
