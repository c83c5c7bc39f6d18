import { expect, test } from "vitest";
import { formatGithub } from "../../pipeline/format/github.js";
import { formatSarif } from "../../pipeline/format/sarif.js";
import { formatText } from "../../pipeline/format/text.js";
import { checkFiles, ratingCsv, source, sourceYaml, tenth } from "../support/cli.js";
import { resultWith } from "./helpers.js";

test.each([
  ["a.csv", "a.csv:2:3 (page 11)", "file=a.csv,line=2,col=3", 2],
  ["a.pdf", "a.pdf, page 11", "file=a.pdf", 1],
])("a finding in %s cites its page in every format", (file, place, properties, startLine) => {
  const results = [resultWith({ file, page: 11 })];
  expect(formatText(results)).toBe(`${place}  error  file/schema\n  Wrong.`);
  expect(formatGithub(results, ".")).toBe(`::error ${properties},title=file/schema::Page 11: Wrong.`);
  expect(JSON.parse(formatSarif(results, ".", "1")).runs[0].results).toMatchObject([
    {
      message: { text: "Page 11: Wrong." },
      properties: { page: 11 },
      locations: [{ physicalLocation: { region: { startLine } } }],
    },
  ]);
});

test("a table that records its page keeps its excerpt and its cell's region", () => {
  const paged = { "sources/acme/source.yaml": sourceYaml.replace("title:", "page: 7, title:") };
  const results = [checkFiles({ ...source(ratingCsv(tenth)), ...paged })];
  expect(formatText(results)).toMatch(/T5\.csv:7:30 \(page 7\)[^]*\[39\.99\]/);
  expect(formatSarif(results, ".", "1")).toContain('"endColumn": 35');
});
