import { expect, test } from "vitest";
import { compareTables, printingGroups } from "../../../pipeline/analysis/printings/index.js";
import type { Sources } from "../../../pipeline/model/sources.js";
import { loosely, otherPower, power, sourcesWith, vendor, type Listed } from "../../rules/cross/support.js";

const sizes = (sources: Sources) => printingGroups(sources).map((group) => group.length);
const pair = (second: Listed) => sourcesWith(vendor("a", { decimals: 3 }), vendor("b", second));

test.each<[string, Listed, number, boolean]>([
  ["the same digits", { decimals: 3 }, 1, true],
  ["watts", { in: "W", decimals: 0 }, 1, true],
  ["the same digits under another unit", { decimals: 3, unit: "hp" }, 0.7457, true],
  ["horsepower", { in: "hp" }, 1, false],
  ["torque", { in: "Nm" }, 1, false],
  ["torque in whole ounce-inches", { in: "oz-in", decimals: 0 }, 1, false],
  ["another width", { mm: 50 }, 47.2 / 17.2, false],
  ["another profile's name", { decimals: 3, profile: "S8M" }, 1, true],
  ["another name and width", { mm: 30, profile: "S8M" }, 27.2 / 17.2, false],
])("a printing in %s is recognized, with its factor", (_, second, factor, repeatsDigits) => {
  const [[first, other]] = printingGroups(pair(second));
  expect(compareTables(other, first)).toMatchObject({ factor: expect.closeTo(factor, 2), repeatsDigits });
});

test("a table that was worked out anew, to 0.3 %, is recognized under another name", () => {
  const rate = (rpm, teeth) => power(rpm, teeth) * (1 + 0.003 * Math.sin(teeth / 3 + Math.log(rpm)));
  expect(sizes(pair({ rate, decimals: 3, profile: "S8M" }))).toEqual([2]);
});

test.each<[string, Listed]>([
  ["another product", { rate: otherPower }],
  ["a like shape at an unrelated level, under another name", { mm: 50, widthMm: 20, profile: "S8M" }],
  ["a belt of another pitch", { profile: "14M" }],
])("%s is no printing", (_, second) => {
  expect(sizes(pair(second))).toEqual([]);
});

test("a source's own coarse printing is recognized, though a stranger's would prove nothing", () => {
  const coarse = { in: "Nm", decimals: 0 } as const;
  expect(sizes(sourcesWith(vendor("a", {}, coarse)))).toEqual([2]);
  expect(sizes(sourcesWith(vendor("a", {}), vendor("b", { ...coarse, profile: "S8M" })))).toEqual([]);
});

test.each([[[]], [["unit"]], [["width"]], [["profiles", "unit", "width"]]] as const)(
  "a loose document's widths and units are one group, with %j unknown",
  (unknown) => {
    const tables = vendor("a", {}, { in: "lb-in", decimals: 1 }, { mm: 50, in: "hp" }, { mm: 30, rate: otherPower });
    expect(sizes(loosely(sourcesWith(tables), ...unknown))).toEqual([3]);
  },
);

test("a comparison is kept with its two tables", () => {
  const [[first, second]] = printingGroups(pair({}));
  expect(compareTables(second, first)).toBe(compareTables(second, first));
});
