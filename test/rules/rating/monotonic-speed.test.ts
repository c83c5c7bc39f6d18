import { expect, test } from "vitest";
import { monotonicSpeed } from "../../../pipeline/rules/rating/monotonic-speed.js";
import { powerOfH, reportsOf, retype, sheetOf, soundSheet, usualSpeeds, usualTeeth } from "../../support/tables.js";

test.each([
  ["the fall after the peak", sheetOf([...usualSpeeds, 4800, 5600], usualTeeth, (n, z) => powerOfH(n, z).toFixed(2))],
  ["ties from rounding", sheetOf(usualSpeeds, usualTeeth, (n, z) => Math.ceil(powerOfH(n, z) / 10).toFixed(0))],
  ["rated torque", sheetOf(usualSpeeds, usualTeeth, (n, z) => ((9549 * powerOfH(n, z)) / n).toFixed(1))],
])("%s is no fault", (_, sheet) => expect(reportsOf(monotonicSpeed, sheet)).toEqual([]));

test.each([
  [
    "too low",
    "1.06",
    "8:26 At 1000 rpm, 24 teeth: the rating falls from 8.51 at 800 rpm to 1.06 at 1000 rpm, where power has no peak.",
  ],
  [
    "too high",
    "16.01",
    "8:26 At 1000 rpm, 24 teeth: the rating falls from 16.01 at 1000 rpm to 12.71 at 1200 rpm, where power has no peak.",
  ],
])("of the two cells of a fall, the one that is %s is blamed", (_, text, report) => {
  expect(reportsOf(monotonicSpeed, retype(soundSheet(), { "1000/24": text }))).toEqual([report]);
});
