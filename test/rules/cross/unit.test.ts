import { expect, test } from "vitest";
import { checkFiles } from "../../support/cli.js";
import { powerOfH, sheetOf, soundSheet, sourceOfH, usualSpeeds, usualTeeth } from "../../support/tables.js";

const inWatts = sheetOf(usualSpeeds, usualTeeth, (n, z) => (1000 * powerOfH(n, z)).toFixed(0));
const errorsOf = (files) => checkFiles(files).faults.filter(({ severity }) => severity === "error");

test.each(["a", "z"])("a factor of 1000 is one unit fault, of the table with the odd pull (%s)", (id) => {
  expect(errorsOf({ ...sourceOfH("m", soundSheet()), ...sourceOfH(id, inWatts) })).toMatchObject([
    {
      rule: "cross/unit",
      source: id,
      file: expect.stringMatching(/source\.yaml$/),
      line: 6,
      evidence: [{ rule: "rating/pull" }, { rule: "cross/scale" }],
    },
  ]);
});

test("the same numbers with their right unit pass", () => {
  expect(errorsOf({ ...sourceOfH("m", soundSheet()), ...sourceOfH("z", inWatts, { unit: "W" }) })).toEqual([]);
});
