import { expect, test } from "vitest";
import { monotonicTeeth } from "../../../pipeline/rules/rating/monotonic-teeth.js";
import { powerOfH, reportsOf, retype, sheetOf, soundSheet, usualSpeeds, usualTeeth } from "../../support/tables.js";

test("the fastest rows may peak and fall", () => {
  expect(powerOfH(5600, 48)).toBeLessThan(powerOfH(5600, 44));
  const sheet = sheetOf([...usualSpeeds, 4800, 5600], usualTeeth, (n, z) => powerOfH(n, z).toFixed(2));
  expect(reportsOf(monotonicTeeth, sheet)).toEqual([]);
});

test("a slow row may not, even at its end", () => {
  expect(reportsOf(monotonicTeeth, retype(soundSheet(), { "200/48": "3.27" }))).toEqual([
    "3:60 At 200 rpm, 48 teeth: the rating falls from 3.91 at 44 teeth to 3.27 at 48 teeth, where power has no peak.",
  ]);
});
