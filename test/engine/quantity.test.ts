import { expect, test } from "vitest";
import type { Duty } from "../../pipeline/engine/duty.js";
import { parseQuantity } from "../../pipeline/engine/quantity.js";
import { near } from "./support.js";

test.each<[string, keyof Duty, number]>([
  ["2.2", "powerKw", 2.2],
  ["3hp", "powerKw", 2.2371],
  ["1/2 HP", "motorKw", 0.37285],
  ["750 W", "powerKw", 0.75],
  ["1e3W", "powerKw", 1],
  ["20in", "centreMm", 508],
  ['1-1/2"', "widthMm", 38.1],
  [".5 m", "centreMm", 500],
  ["100 lb-in", "torqueNm", 11.2985],
  ["10 ft·lb", "torqueNm", 13.5582],
  ["10lbf", "tensionN", 44.4822],
  ["110g/m", "beltMassKgPerM", 0.11],
  ["1450 rpm", "rpm", 1450],
  ["300%", "peakPercent", 300],
])("%s as %s is %d", (text, field, value) => {
  expect(parseQuantity(text, field)).toEqual({ ok: true, value: near(value, 4) });
});

test.each<[string, keyof Duty]>([
  ["", "powerKw"],
  ["hp", "powerKw"],
  ["3in", "powerKw"],
  ["1,5", "powerKw"],
  ["1 500", "rpm"],
  ["0x10", "rpm"],
  ["Infinity", "rpm"],
  ["1/0 in", "widthMm"],
  ["3/4", "widthMm"],
  ["20in", "smallTeeth"],
  ["500 mW", "powerKw"],
  ["1 constructor", "powerKw"],
])("%j is no %s", (text, field) => {
  expect(parseQuantity(text, field)).toMatchObject({ ok: false, code: "invalid-input" });
});
