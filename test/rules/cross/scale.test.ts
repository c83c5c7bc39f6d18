import { expect, test } from "vitest";
import type { Files } from "../../factor-support.js";
import { blamed, faultsOf, loosely, otherPower, power, sourcesWith, vendor, type Listed } from "./support.js";

const stronger = (factor: number) => (rpm, teeth) => factor * power(rpm, teeth);
const series = (changes: Record<number, Listed> = {}) =>
  vendor(
    "a",
    ...[12, 20, 30, 50, 85].map((mm) => ({
      mm,
      title: `8M ratings, ${changes[mm]?.widthMm ?? mm} mm wide`,
      ...changes[mm],
    })),
  );

test.each<[string, Files[]]>([
  ["five widths", [series()]],
  ["widths whose ratings are in proportion", [vendor("a", {}, { rate: stronger(4), widthMm: 80 })]],
  ["one width in four units", [vendor("a", {}, { in: "hp" }, { in: "Nm" }, { in: "lb-in", decimals: 1 })]],
  [
    "another maker's belt, a fifth stronger by the same formula",
    [vendor("a", {}), vendor("b", { rate: stronger(1.2) })],
  ],
  ["a width that is rounded", [vendor("a", { widthMm: 19.05 }), vendor("b", { widthMm: 19.1 })]],
])("%s agree", (_, vendors) => {
  expect(blamed(sourcesWith(...vendors))).toEqual([]);
});

test.each<[string, Files[], string, string]>([
  [
    "a wide table in a narrow one's file",
    [vendor("a", { mm: 85 }), vendor("b", { mm: 85, widthMm: 20 })],
    "b/1",
    "the same figures as a, but states them for 20 mm in kW, against 85 mm in kW there",
  ],
  [
    "a halved width, against another name",
    [vendor("a", { widthMm: 10, profile: "S8M" }), vendor("b", {})],
    "a/1",
    "the same figures as b's 8M table",
  ],
  [
    "kW for hp, outvoted",
    [vendor("a", { in: "hp", unit: "kW" }), vendor("b", {}), vendor("c", {})],
    "a/1",
    "They agree if its unit is hp",
  ],
  ["Nm for lb-in", [vendor("a", {}, { in: "lb-in", unit: "Nm" })], "a/2", "They agree if its unit is lb-in"],
  ["the narrowest width out of line", [series({ 12: { widthMm: 16 } })], "a/1", "where 16 mm against 20 mm gives"],
  ["a middle width out of line", [series({ 30: { widthMm: 40 } })], "a/3", "where 40 mm against"],
  ["the widest out of line", [series({ 85: { widthMm: 58 } })], "a/5", "(unsafe)"],
  ["one width a third too high", [series({ 50: { rate: stronger(1.34) } })], "a/4", "Overstates"],
  [
    "another product as a second unit",
    [vendor("a", {}, { in: "Nm" }, { in: "hp", rate: otherPower })],
    "a/3",
    "most of its ratings differ",
  ],
])("%s is one error", (_, vendors, table, words) => {
  const sources = sourcesWith(...vendors);
  expect(blamed(sources)).toEqual([`cross/scale ${table}`]);
  expect(faultsOf(sources)).toMatchObject([{ severity: "error", message: expect.stringContaining(words) }]);
});

test("the table is blamed that its title speaks against, in the title's finding", () => {
  const sources = sourcesWith(vendor("a", { widthMm: 40, title: "8M, 20 mm wide" }), vendor("b", {}));
  expect(faultsOf(sources)).toMatchObject([
    { rule: "description/title", source: "a", evidence: [{ rule: "cross/scale" }] },
  ]);
});

test.each([[[]], [["profiles"]], [["unit"]]] as const)(
  "a loose document's widths are held in line, with %j unknown",
  (unknown) => {
    expect(blamed(loosely(sourcesWith(series()), ...unknown))).toEqual([]);
    expect(blamed(loosely(sourcesWith(series({ 30: { widthMm: 40 } })), ...unknown))).toEqual(["cross/scale loose/3"]);
  },
);

test("so are its printings in two units, whose titles differ in no more than that", () => {
  const tables = vendor(
    "a",
    { in: "lb-in", title: "Table 4 Rated torque (lb⋅in), GT®3, 20 mm wide" },
    { in: "Nm", title: "Table 4 (Cont.) Rated torque (N⋅m), GT®3, 20 mm wide", rate: stronger(1.1) },
  );
  const other = vendor("b", { in: "Nm", title: "Table 5 Rated torque (N⋅m), GT®4, 20 mm wide", rate: stronger(1.5) });
  expect(faultsOf(loosely(sourcesWith(tables, other)))).toMatchObject([
    { rule: "cross/scale", page: expect.toBeOneOf([1, 2]) },
  ]);
});

test("a loose document may rate a stronger belt under the same profile", () => {
  const strong = vendor("b", { rate: stronger(2.5), title: "8M Plus3 ratings, 20 mm wide" });
  expect(blamed(loosely(sourcesWith(series(), strong)))).toEqual([]);
});
