import { expect, test } from "vitest";
import { faultsIn, powerOfH, sheetOf, usualSpeeds, usualTeeth } from "../../support/tables.js";

const sheets = {
  kW: sheetOf(usualSpeeds, usualTeeth, (n, z) => powerOfH(n, z).toFixed(2)),
  W: sheetOf(usualSpeeds, usualTeeth, (n, z) => (1000 * powerOfH(n, z)).toFixed(0)),
  hp: sheetOf(usualSpeeds, usualTeeth, (n, z) => (1.341 * powerOfH(n, z)).toFixed(2)),
  Nm: sheetOf(usualSpeeds, usualTeeth, (n, z) => ((9549 * powerOfH(n, z)) / n).toFixed(1)),
};
const faultsAs = (sheet, unit) => faultsIn(sheet, { unit, profile: "H", widthMm: 76.2 });

test.each(Object.keys(sheets))("a table in %s that says so passes", (unit) =>
  expect(faultsAs(sheets[unit], unit)).toEqual([]),
);

test.each([
  ["W", "kW", { direction: "overstates", ratio: 1000 }],
  ["kW", "W", { direction: "understates", ratio: 0.001 }],
])("a table in %s that says %s is one fault", (real, stated, effect) => {
  const message = expect.stringContaining(`says ${stated} and means ${real}`);
  expect(faultsAs(sheets[real], stated)).toMatchObject([{ rule: "rating/pull", cause: "wrong unit", effect, message }]);
});

test("without a width there is nothing to judge by", () => {
  expect(faultsIn(sheets.W, { unit: "kW", profile: "H" })).toEqual([]);
});
