import { expect, test } from "vitest";
import { notANumber } from "../../../pipeline/rules/structure/not-a-number.js";
import { faultsIn, reportsOf, retype, soundSheet } from "../../support/tables.js";

test.each([
  ["numbers and blanks", "rpm,10,20,30\n100,1,2,\n200,2,4,6\n", []],
  ["half a tooth", "rpm,10,20.5,30\n100,1,2,3\n200,2,4,6\n", ['1:8 "20.5" is no tooth count.']],
  ["a letter in a speed", "rpm,10,20,30\n100,1,2,3\n2O0,2,4,6\n300,3,6,9\n", ['3:1 "2O0" is no speed.']],
  [
    "a letter in a diameter",
    "rpm,10,20,30\npitch_diameter,15.92,3l.83,47.75\n100,1,2,3\n200,2,4,6\n",
    ['2:22 "3l.83" is no pitch diameter.'],
  ],
])("%s", (_, csv, expected) => expect(reportsOf(notANumber, csv)).toEqual(expected));

test.each(["1O.61", "10.6.1", "-10.61"])("the rating %s is blamed, and its value suggested", (text) => {
  expect(faultsIn(retype(soundSheet(), { "1000/24": text }))).toMatchObject([
    { rule: "structure/not-a-number", cells: [{ rpm: 1000, teeth: 24, suggested: expect.closeTo(10.61, 1) }] },
  ]);
});
