import { expect, test } from "vitest";
import { lostEdge } from "../../../pipeline/rules/structure/lost-edge.js";
import { reportsOf } from "../../support/tables.js";

const lost = (where: string) => [`${where} empty, though not for the belt's speed.`];

test.each([
  ["a blank corner at high speed", "100,1,2,3\n200,2,4,\n300,3,,\n", []],
  ["small pulleys that start late", "100,,2,3\n200,2,4,6\n300,3,6,9\n", []],
  [
    "a column that only motor speeds have",
    "350,3.5,7,10.5\n100,1,2,\n200,2,4,\n400,4,8,\n",
    lost("3:9 At 100 to 200 rpm, 30 teeth: 2 cells are"),
  ],
  ["a column with no value", "100,1,2,\n200,2,4,\n300,3,,\n", lost("2:9 At 100 to 200 rpm, 30 teeth: 2 cells are")],
])("%s", (_, rows, expected) => expect(reportsOf(lostEdge, `rpm,10,20,30\n${rows}`)).toEqual(expected));
