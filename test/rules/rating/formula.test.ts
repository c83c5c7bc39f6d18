import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkFiles } from "../../support/cli.js";
import { brief, retype, soundSheet, sourceOfH } from "../../support/tables.js";

const constants = readFileSync("sources/gbt-11362/factors/belt-constants.yaml", "utf8");
const faultsOf = (sheet, yaml = constants, options = {}) =>
  checkFiles({ ...sourceOfH("acme", sheet, options), "sources/acme/factors/belt-constants.yaml": yaml }).faults.filter(
    ({ severity }) => severity !== "note",
  );

test("a table made by the formula passes", () => expect(faultsOf(soundSheet())).toEqual([]));

test("a slip is one finding, led by the formula, with the other rules as evidence", () => {
  const faults = faultsOf(retype(soundSheet(), { "1000/24": "16.01" }));
  expect(brief(faults)).toEqual(["rating/formula swapped digits 1000/24=10.61"]);
  expect(faults[0].evidence.map(({ rule }) => rule)).toEqual(
    expect.arrayContaining(["rating/surface", "rating/monotonic-speed"]),
  );
});

test.each([
  ["2100.85", "2010.85"],
  ["0.448", "0.488"],
])("a wrong constant, %s as %s, is blamed instead of every cell", (right, wrong) => {
  const yaml = constants.replace(right, wrong);
  const [fault, ...others] = faultsOf(soundSheet(), yaml);
  expect(others).toEqual([]);
  expect(yaml.split("\n")[fault.line - 1].slice(fault.column - 1)).toMatch(new RegExp(`^${wrong}`));
  expect(fault).toMatchObject({ rule: "rating/formula", table: "factors/belt-constants" });
});

test("a wrong unit is blamed instead of every cell", () => {
  expect(faultsOf(soundSheet(), constants, { unit: "W" })).toMatchObject([{ cause: "wrong unit" }]);
});
