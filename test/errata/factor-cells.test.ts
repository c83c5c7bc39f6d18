import { expect, test } from "vitest";
import { factor } from "../../pipeline/engine/lookup.js";
import { applyErrata } from "../../pipeline/errata/apply.js";
import { normalize } from "../../pipeline/normalize/index.js";
import { rows, sourcesOf, table } from "../factor-support.js";

function settle(entry: string) {
  const { corrected } = applyErrata(
    sourcesOf({
      ...table("length-factor", rows("lengthMm", { "(,440]": "0.80", "[44,550]": "0.90", "[551,)": "7.00" })),
      "acme/errata.yaml": `formatVersion: 1\nerrata: [{ table: factors/t, reason: Why., ${entry} }]`,
    }),
  );
  const at = (lengthMm: number) => factor(normalize(corrected), { source: "acme", table: "factors/t", lengthMm });
  return { at, stale: corrected.staleErrata.map(({ message }) => message) };
}

test("a corrected value is served with its reason", () => {
  const { at } = settle('at: { row: 3 }, printed: "7.00", correct: "1.00"');
  expect(at(600)).toMatchObject({ value: 1, citation: { corrections: [{ reason: "Why." }] } });
  expect(at(500)).toMatchObject({ value: 0.9, citation: { corrections: [] } });
});

test("a band can be corrected", () => {
  const { at } = settle('at: { row: 2, heading: lengthMm }, printed: "[44,550]", correct: "[441,550]"');
  expect(at(100)).toMatchObject({ value: 0.8, citation: { corrections: [] } });
  expect(at(441)).toMatchObject({ value: 0.9, citation: { corrections: [{ reason: "Why." }] } });
});

test("a withheld value is refused, and so is the seam beside it", () => {
  const { at } = settle('at: { row: 3 }, printed: "7.00", withhold: true');
  expect([at(600), at(550.5)]).toMatchObject([{ code: "withheld" }, { code: "withheld" }]);
});

test.each([
  ['at: { row: 3 }, printed: "7.10", correct: "1.00"', 'now holds "7.00"'],
  ['at: { row: 4 }, printed: "7.00", correct: "1.00"', "no cell at its address"],
  ['at: { rpm: 3 }, printed: "0.80 0.90 7.00", withhold: true', 'not "rpm"'],
  ['at: { row: 2, heading: lengthMm }, printed: "[44,550]", withhold: true', "not their heading"],
])("stale: %s", (entry, message) => {
  expect(settle(entry).stale).toEqual([expect.stringContaining(message)]);
});
