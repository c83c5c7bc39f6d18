import { describe, expect, test } from "vitest";
import { check } from "../../../pipeline/check.js";
import { suggestErrata } from "../../../pipeline/errata/suggest.js";
import { formatSuggestions } from "../../../pipeline/format/errata.js";
import type { Files } from "../../factor-support.js";
import { retype } from "../../support/tables.js";
import { blamed, otherPower, print, sourcesWith, vendor, type Listed } from "./support.js";

const times = (factor: number): Listed => ({ rate: (rpm, teeth) => factor * otherPower(rpm, teeth) });
const plain = vendor("a", {});

test.each<[string, Files[], string[]]>([
  ["a belt that is 1.8 times as strong", [plain, vendor("b", times(1.8))], []],
  ["2.5 times", [plain, vendor("b", times(2.5))], ["cross/overrated b/1"]],
  ["2.5 times at two widths", [plain, vendor("b", times(2.5), { ...times(2.5), mm: 50 })], ["cross/overrated b/1"]],
  ["a wide belt", [plain, vendor("b", { ...times(1), mm: 85 })], []],
  ["one weak source among three", [plain, vendor("b", times(2.5)), vendor("c", times(2.4))], []],
  [
    "a rival that is understated by its own fault",
    [vendor("a", { widthMm: 60, title: "20 mm wide" }), vendor("b", times(1))],
    ["description/title a/1"],
  ],
])("%s", (_, vendors, expected) => {
  expect(blamed(sourcesWith(...vendors))).toEqual(expected);
});

describe("the drafted accept", () => {
  const { printed, corrected, faults } = check(sourcesWith(plain, vendor("b", times(3))));
  const draft = formatSuggestions(suggestErrata(printed, corrected, faults), printed.sources);
  const rulesWith = (table: Listed) =>
    blamed(sourcesWith(plain, vendor("b", table), { "b/errata.yaml": `formatVersion: 1\nerrata:\n${draft}\n` }))
      .map((finding) => finding.split(" ")[0])
      .sort();

  test("settles the finding", () => {
    expect(rulesWith(times(3))).toEqual([]);
  });

  test("hides no slip", () => {
    expect(rulesWith({ sheet: retype(print(times(3)), { "2400/32": "1.11" }) })).toEqual(["rating/surface"]);
  });

  test.each<[string, Listed]>([
    ["ratings", times(4)],
    ["width", { ...times(3), widthMm: 15 }],
    ["unit", { ...times(3), unit: "hp" }],
  ])("goes stale with other %s", (_, table) => {
    expect(rulesWith(table)).toEqual(["cross/overrated", "file/stale-erratum"]);
  });
});
