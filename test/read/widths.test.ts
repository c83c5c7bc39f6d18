import { expect, test } from "vitest";
import { normalize } from "../../pipeline/normalize/index.js";
import { sourcesOf, sourceYaml } from "../factor-support.js";

/** A source with one small table for each entry, which gives its profile, unit and width. */
function sourceWith(entries: string[], more: Record<string, string> = {}) {
  const listed = entries.map((entry, index) => `  - { file: ratings/${index}.csv, title: R, ${entry} }`);
  const tables = entries.map((_, index) => [`acme/ratings/${index}.csv`, "rpm,20,40\n1000,16,32\n2000,16,32\n"]);
  const yaml = sourceYaml(`ratings:\n${listed.join("\n")}`);
  return sourcesOf({ "acme/source.yaml": yaml, ...Object.fromEntries(tables), ...more });
}

const offerOf = (...entries: string[]) => normalize(sourceWith(entries)).profiles["5M"]?.sources.acme;
const profilesYaml = (aliases: string) => ({
  "profiles.yaml": `formatVersion: 1
profiles:
  - { name: 3M, pitchMm: 3, family: curvilinear }
  - { name: 5M, pitchMm: 5, family: curvilinear, aliases: [${aliases}] }
`,
});

test("a profile has one table a width, and `rating` is the narrowest", () => {
  const offer = offerOf("profiles: [5M], unit: W, widthIn: 1.5, page: 7", "profiles: [5M], unit: W, widthMm: 9");
  expect(offer?.ratings?.map(({ widthMm, page }) => [widthMm, page])).toEqual([
    [9, undefined],
    [38.1, 7],
  ]);
  expect(offer?.rating?.table).toBe("ratings/1");
});

test("of two printings in different units, the first is served", () => {
  const offer = offerOf("profiles: [5M], unit: lb-in, widthMm: 9", "profiles: [5M], unit: Nm, widthMm: 9");
  expect([offer?.rating?.printedUnit, offer?.ratings]).toEqual(["lb-in", undefined]);
});

// 1 lbf·in is 0.112985 N·m, and 1000 rpm are 104.72 rad/s.
test.each([
  ["lb-in", 0.18931],
  ["oz-in", 0.011832],
])("16 %s at 1000 rpm are %d kW", (unit, powerKw) => {
  expect(offerOf(`profiles: [5M], unit: ${unit}, widthMm: 9`)?.rating?.powerKw[0]?.[0]).toBeCloseTo(powerKw, 5);
});

test("a table may name its profile by an alias", () => {
  const sources = sourceWith(["profiles: [htd-5m], unit: W, widthMm: 9"], profilesYaml("HTD 5M"));
  expect(Object.keys(normalize(sources).profiles)).toEqual(["5M"]);
});

test.each([
  [["profiles: [5M], unit: W, widthMm: 9, widthIn: 1"], {}, "Give widthMm or widthIn, not both."],
  [["profiles: [5M], unit: W"], {}, 'Entry 1 of "ratings" lacks the field "widthMm".'],
  [["profiles: [5M], unit: W, widthMm: 9"], profilesYaml("3m"), '"3m" already names 3M.'],
])("%j is refused", (entries, more, message) => {
  expect(sourceWith(entries, more).violations.map((problem) => problem.message)).toEqual([message]);
});
