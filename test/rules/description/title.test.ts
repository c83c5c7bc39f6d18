import { expect, test } from "vitest";
import { check } from "../../../pipeline/check.js";
import { blamed, faultsOf, loosely, sourcesWith, vendor, type Listed } from "../cross/support.js";

test.each<Listed>([
  { title: "Table 7" },
  { title: "8M power ratings (kW), 20 mm wide" },
  { title: "8 mm pitch, 20 mm" },
  { title: "8M, 8 mm" },
  { title: "表 9 8M(20mm宽)基本额定功率 P0 kW" },
  { title: "Rated horsepower, 3/4 inch belt width", in: "hp", widthMm: 19.1 },
  { title: "Ratings in kW for a belt of 1200 mm" },
])("$title agrees", (table) => {
  expect(blamed(sourcesWith(vendor("a", table)))).toEqual([]);
});

test.each<[Listed, string, string]>([
  [{ title: "Ratings (kW)", unit: "hp" }, "given as hp, but the title says kW. Understates the belt by 25 %", "kW"],
  [{ title: "Rated horsepower", in: "hp", unit: "kW" }, "Overstates the belt by 34 % (unsafe)", "hp"],
  [{ title: "额定功率表 (W)", in: "W", unit: "kW" }, "Overstates the belt 1000-fold", "W"],
  [{ title: "Rated torque (N·m)", in: "Nm", unit: "lb-in" }, "the title says Nm", "Nm"],
  [{ title: "Ratings (kW)", unit: "Nm" }, "the title says kW", "kW"],
  [{ title: "Belt width 20 mm", widthMm: 10 }, "given as 10 mm, but the title says 20 mm. Overstates", "20"],
  [{ title: "8 mm pitch, 20 mm", widthMm: 30 }, "the title says 20 mm. Understates", "20"],
  [{ title: "1 inch wide", widthMm: 20 }, "the title says 25.4 mm", "25.4"],
])("%j is one error", (table, words, suggested) => {
  expect(faultsOf(sourcesWith(vendor("a", table)))).toMatchObject([
    { rule: "description/title", severity: "error", message: expect.stringContaining(words), blames: [{ suggested }] },
  ]);
});

test("a title that is a thousand times off, over a sound table, is a note", () => {
  expect(check(sourcesWith(vendor("a", { title: "Ratings (W)" }))).faults).toMatchObject([
    { severity: "note", message: expect.stringContaining("the title is misprinted") },
  ]);
});

test("an erratum overrules the title", () => {
  const entry = "{ table: ratings/1, at: { header: unit }, printed: hp, correct: kW, reason: Why. }";
  const errata = { "a/errata.yaml": `formatVersion: 1\nerrata: [${entry}]\n` };
  expect(blamed(sourcesWith(vendor("a", { title: "Ratings (hp)", unit: "hp" }), errata))).toEqual([]);
});

test("so does the user who describes a loose table", () => {
  expect(blamed(loosely(sourcesWith(vendor("a", { title: "Ratings (hp)" }))))).toEqual([]);
});
