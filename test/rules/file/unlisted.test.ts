import { expect, test } from "vitest";
import { checkFiles, ratingCsv, source } from "../../support/cli.js";

test.each(["ratings/T10.csv", "T10.CSV"])("%s, which source.yaml does not list, is an error", (file) => {
  const { faults } = checkFiles({ ...source(), [`sources/acme/${file}`]: ratingCsv() });
  expect(faults).toMatchObject([{ rule: "file/unlisted", source: "acme", file: expect.stringContaining(file) }]);
});

test("notes and Excel's lock files are left alone", () => {
  const files = { ...source(), "sources/acme/notes.txt": "x", "sources/acme/ratings/~$T5.csv": "x" };
  expect(checkFiles(files).faults).toEqual([]);
});
