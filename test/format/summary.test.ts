import { expect, test } from "vitest";
import { summaryLines } from "../../pipeline/format/summary.js";
import { checkFiles, source } from "../support/cli.js";

test.each([
  ["{ severity: error }", undefined],
  ["{ severity: off }", "off"],
  ["{ severity: note }", "note, not error"],
  ["{ options: { mostNPerMm2: 400 } }", "mostNPerMm2 400, not 40"],
  ["{ options: { mostNPerMm2: 30 } }", undefined],
  ["{ options: { leastNPerMm2: 0.01 } }", "leastNPerMm2 0.01, not 0.15"],
  ["{ options: { leastNPerMm2: 0.2 } }", undefined],
])("the summary of rating/pull: %s", (setting, words) => {
  const result = checkFiles({
    ...source(),
    "sources/rules.yaml": `formatVersion: 1\nrules:\n  rating/pull: ${setting}\n`,
  });
  expect(summaryLines([result]).slice(0, -1)).toEqual(
    words ? [`rules.yaml turns 1 rule down or off: rating/pull (${words}).`] : [],
  );
});
