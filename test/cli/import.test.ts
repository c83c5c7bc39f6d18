import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { sheetData, workbook } from "../support/workbook.js";

const folder = mkdtempSync(join(tmpdir(), "pitchline-"));
afterAll(() => rmSync(folder, { recursive: true }));

const sheet = (rating: number) =>
  sheetData([
    ["rpm", 20],
    [100, rating],
  ]);
writeFileSync(join(folder, "book.xlsx"), workbook({ sheets: { XL: sheet(1.5), L: sheet(2.5) } }));
writeFileSync(join(folder, "excel.csv"), Buffer.from("\uFEFF转速\t20\r\n1 160\t1,50\r\n", "utf16le"));

function run(args: string, input = "") {
  const command = [resolve("dist/bin/pitchline.js"), "import", ...args.split(" ")];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: folder, input, encoding: "utf8" });
  return { status, stdout, stderr };
}

test.each([
  ["excel.csv", "", "rpm,20\n1160,1.50\n", ""],
  ["book.xlsx --sheet L", "", "rpm,20\n100,2.5\n", ""],
  [
    "- --unit nm",
    "rpm,20\n100,1.50",
    "rpm,20\n100,1.50\n",
    'The ratings are as printed. Put "unit: Nm" in this table\'s entry in source.yaml.\n',
  ],
  [
    "-",
    "rpm 10 12\n100 1.0 1.2\n200 2.4\n",
    "rpm,10,12\n100,1.0,1.2\n200,,2.4\n",
    '<stdin>:3:1: The row 200 is short: it fills 1 of 2 columns. Its blanks are assumed to be 1 at the left. Check the page, and write "-" for each blank.\n',
  ],
  [
    "-",
    "rpm,10,12\n200,2.4\n",
    "rpm,10,12\n200,2.4\n",
    "<stdin>:2:1: This row is short: it fills 1 of 2 columns. It is kept so; put in its blanks.\n",
  ],
])("import %s %j", (args, input, stdout, stderr) => {
  expect(run(args, input)).toEqual({ status: 0, stdout, stderr });
});

test.each([
  ["missing.csv", "missing.csv: There is no such file."],
  ["-", "<stdin>: The file is empty."],
  ["book.xlsx", "Choose one with --sheet."],
  ["excel.csv --unit PS", "Give W, kW, hp, Nm, lb-in or oz-in."],
])("import %s is refused", (args, message) => {
  expect(run(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("the help has an example", () => {
  expect(run("--help").stdout).toContain("Examples:\n  pitchline import ");
});
