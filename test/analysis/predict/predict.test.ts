import { expect, test } from "vitest";
import { predict, surpriseOf } from "../../../pipeline/analysis/predict/index.js";
import { retype } from "../../support/tables.js";
import { fieldFrom, indexAt, power, print } from "../support.js";

const field = fieldFrom(print(power));
const all = new Uint8Array(field.logPull.length).fill(1);
const at = (rpm: number, teeth: number) => predict(field, all, indexAt(field.grid, rpm, teeth))!;

test.each([
  [1450, 28],
  [100, 16],
  [4000, 48],
])("%i rpm, %i teeth is predicted within its stated spread", (rpm, teeth) => {
  expect(surpriseOf(power(rpm, teeth), at(rpm, teeth))).toBeLessThan(2);
  expect(at(rpm, teeth).spread).toBeLessThan(0.02);
});

test("a corner is less certain than the middle", () => {
  expect(at(4000, 48).spread).toBeGreaterThan(at(2000, 28).spread);
});

test("neither the cell nor an untrusted neighbour counts", () => {
  const spoilt = fieldFrom(retype(print(power), { "1450/28": "99.99", "1450/26": "1.11" }));
  const expected = predict(spoilt, all.with(indexAt(spoilt.grid, 1450, 26), 0), indexAt(spoilt.grid, 1450, 28));
  expect(expected?.value).toBeCloseTo(power(1450, 28), 1);
});

test("too few neighbours give no prediction", () => expect(predict(field, all.slice().fill(0, 3), 13)).toBeUndefined());
