import { expect, test } from "vitest";
import { printAs } from "../../../pipeline/analysis/grid/index.js";
import { habits } from "../../bench/habits.js";
import { seeded } from "../../bench/slips.js";
import { retype, sheetOf, usualSpeeds, usualTeeth } from "../../support/tables.js";
import { gridFrom, power, print } from "../support.js";

const written = (write: (value: number) => string) =>
  sheetOf(usualSpeeds, usualTeeth, (rpm, teeth) => write(power(rpm, teeth)));
const inSteps = (step: number) => written((value) => (Math.round(value / step) * step).toFixed(2));

test.each([
  ["fixed decimals", print(power), 0.01, 0.01],
  ["dropped zeros", written((value) => String(Number(value.toFixed(2)))), 0.01, 0.01],
  ["three significant digits", written((value) => value.toPrecision(3)), 0.01, 0.1],
  ["fives", inSteps(0.05), 0.05, 0.05],
  ["kW from tenths of hp", inSteps(0.07457), 0.07457, 0.07457],
  ["steps with slips between them", retype(inSteps(0.17), { "100/16": "0.38", "1450/28": "19.87" }), 0.17, 0.17],
  [
    "converted from three digits",
    written((value) => (1.341 * Number((1.3 * value).toPrecision(3))).toFixed(4)),
    0.01341,
    0.1341,
  ],
  ["ratings in step with speed and teeth", print((rpm, teeth) => (rpm * teeth) / 1370), 0.01, 0.01],
])("the last digit at 5 and 30: %s", (_, sheet, atFive, atThirty) => {
  const { lastDigit } = gridFrom(sheet);
  expect(lastDigit(5) / atFive).toBeCloseTo(1, 2);
  expect(lastDigit(30) / atThirty).toBeCloseTo(1, 2);
});

test("a value is written in the table's steps and digits", () => {
  expect(printAs(10.06, gridFrom(inSteps(0.17)))).toBe("10.03");
});

test("noise is measured", () => {
  const { scatter } = gridFrom(habits["0.5 % noise"](print(power), seeded(1)));
  expect(scatter).toBeGreaterThan(0.0025);
  expect(scatter).toBeLessThan(0.0075);
});

test.each([
  ["slips", retype(print(power), { "1450/28": "19.87", "2400/40": "3.71", "3200/20": "21.00" })],
  ["offsets of whole columns", print((rpm, teeth) => power(rpm, teeth) * (1 + 0.02 * Math.sin(teeth)))],
])("%s are no scatter", (_, sheet) => expect(gridFrom(sheet).scatter).toBe(0));
