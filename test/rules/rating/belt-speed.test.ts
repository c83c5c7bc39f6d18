import { expect, test } from "vitest";
import { beltSpeed } from "../../../pipeline/rules/rating/belt-speed.js";
import { powerOfH, reportsOf, retype, sheetOf, soundSheet, usualSpeeds, usualTeeth } from "../../support/tables.js";

test("a table that follows belt speed passes", () => expect(reportsOf(beltSpeed, soundSheet())).toEqual([]));

test("a slip too small for the surface shows against the cells of equal belt speed", () => {
  expect(powerOfH(2400, 32).toFixed(2)).toBe("32.23");
  expect(reportsOf(beltSpeed, retype(soundSheet(), { "1600/48": "32.28" }))).toEqual([
    "11:72 At 1600 rpm, 48 teeth: 32.28, but the same belt speed elsewhere in the table gives 32.23.",
  ]);
});

test("a table in which small pulleys also lose by bending is left alone", () => {
  const sheet = sheetOf(usualSpeeds, usualTeeth, (n, z) => (powerOfH(n, z) * (1 - 1 / z)).toFixed(2));
  expect(reportsOf(beltSpeed, sheet)).toEqual([]);
});
