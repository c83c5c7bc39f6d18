import { dirname } from "node:path";
import { expect, test } from "vitest";
import type { CheckResult } from "../../pipeline/check.js";
import { formatSarif } from "../../pipeline/format/sarif.js";
import { checkFiles, ratingCsv, source, tenth } from "../support/cli.js";
import { resultWith } from "./helpers.js";

const logOf = (result: CheckResult, root = dirname(result.printed.root)) =>
  JSON.parse(formatSarif([result], root, "1.2.3"));

const fingerprintsOf = (result: CheckResult): string[] =>
  logOf(result).runs[0].results.map(({ partialFingerprints }: never) => partialFingerprints["pitchlineFault/v1"]);

test("a result has its place, and points at its rule's help", () => {
  const log = logOf(checkFiles(source(ratingCsv(tenth))));
  const [{ tool, results }] = log.runs;
  expect([log.version, tool.driver.name, tool.driver.version]).toEqual(["2.1.0", "pitchline", "1.2.3"]);
  const physicalLocation = {
    artifactLocation: { uri: "sources/acme/ratings/T5.csv" },
    region: { startLine: 7, startColumn: 30, endLine: 7, endColumn: 35 },
  };
  expect(results).toMatchObject([{ ruleId: "rating/surface", level: "error", locations: [{ physicalLocation }] }]);
  expect(tool.driver.rules[results[0].ruleIndex]).toMatchObject({
    id: "rating/surface",
    help: { text: expect.stringContaining("smooth surface"), markdown: expect.stringContaining("```yaml") },
  });
});

test("a fingerprint survives moved rows, another folder and a new fault before it", () => {
  const [header, diameters, ...rows] = ratingCsv({ ...tenth, "1800/14": "50.38" })
    .trimEnd()
    .split("\n");
  const [alone] = fingerprintsOf(checkFiles(source(ratingCsv(tenth))));
  const [other, moved] = fingerprintsOf(checkFiles(source([header, diameters, ...rows.reverse()].join("\n"))));
  expect(alone).toMatch(/^[0-9a-f]{32}:1$/);
  expect(moved).toBe(alone);
  expect(other).not.toBe(alone);
});

test("findings that are alike get fingerprints of their own", () => {
  expect(new Set(fingerprintsOf(resultWith({ line: 1 }, { line: 2 }))).size).toBe(2);
});

test("paths are URIs, and braces are no placeholders", () => {
  const result = resultWith({ file: "a b/表#1.csv", message: "Not {0}." }, { file: "../out.csv" });
  const [inside, outside] = logOf(result, ".").runs[0].results;
  expect(inside.locations[0].physicalLocation.artifactLocation.uri).toBe("a%20b/%E8%A1%A8%231.csv");
  expect(inside.message.text).toBe("Not {{0}}.");
  expect(outside.locations[0].physicalLocation.artifactLocation.uri).toMatch(/^file:\/\/\/.*out\.csv$/);
});
