import { expect, test } from "vitest";
import { checkFiles, errataYaml, ratingCsv, source, tenth } from "../support/cli.js";

function outcome(slips: Record<string, string>, entry: string) {
  const { faults, accepted } = checkFiles({
    ...source(ratingCsv(slips)),
    "sources/acme/errata.yaml": errataYaml(entry),
  });
  return { open: faults.map(({ rule }) => rule), accepted: accepted.size };
}

const cell = "at: { rpm: 1000, teeth: 20 }";
const accept = `${cell}, printed: "39.99", accept: rating/surface`;
const [stale, surface] = ["file/stale-erratum", "rating/surface"];

test.each([
  ["takes its finding", tenth, accept, [], 1],
  ["leaves a fault elsewhere open", { ...tenth, "1800/14": "50.38" }, accept, [surface], 1],
  ["is stale when the value changes", { "1000/20": "3.999" }, accept, [stale, surface], 0],
  ["is stale when the finding is gone", {}, accept.replace("39.99", "399.9"), [stale], 0],
  ["is stale when it names another rule", tenth, accept.replace(surface, "rating/pull"), [stale, surface], 0],
  [
    "takes one finding only, though it pins two",
    { ...tenth, "1800/14": "50.38" },
    'at: [{ rpm: 1000, teeth: 20 }, { rpm: 1800, teeth: 14 }], printed: "39.99 50.38", accept: rating/surface',
    [surface],
    1,
  ],
])("an accept entry %s", (_, slips, entry, open, accepted) => {
  expect(outcome(slips, entry)).toEqual({ open, accepted });
});

test("a bad correction is caught, since rules run on corrected values", () => {
  expect(outcome(tenth, `${cell}, printed: "39.99", correct: "939.9"`).open).toEqual([surface]);
});
