import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { parseTable } from "../../../pipeline/read/table.js";
import { read, refusal, sheetData, workbook } from "./helpers.js";

const withRating = (rating: string | number) =>
  sheetData([
    ["rpm", 20, 22],
    [100, 1, rating],
  ]);

describe("a cell reads as Excel shows it", () => {
  const formats = ["0.00", "#,##0.0_ ", '0.0" kW"', "d.m", "0.00;-0.00;&quot;-&quot;"];
  const strings = [
    "<t>2.50</t>",
    '<r><t>20.5</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r>',
    "<t>7</t><rPh><t>9</t></rPh>",
  ];

  test.each([
    ["General", "<c><v>0.30000000000000004</v></c>", "0.3"],
    ["two decimals", '<c s="1"><v>20.5</v></c>', "20.50"],
    ["rounded", '<c s="1"><v>1.23456</v></c>', "1.23"],
    ["thousands", '<c s="2"><v>1160</v></c>', "1160.0"],
    ["a unit in the format", '<c s="3"><v>2</v></c>', "2.0"],
    ["a date", '<c s="4"><v>45413</v></c>', "2024-05-01"],
    ["zero as a dash", '<c s="5"><v>0</v></c>', ""],
    ["a shared string", '<c t="s"><v>0</v></c>', "2.50"],
    ["a raised footnote", '<c t="s"><v>1</v></c>', "20.5"],
    ["a reading aid", '<c t="s"><v>2</v></c>', "7"],
    ["a formula", '<c s="1"><f>B2*2</f><v>2</v></c>', "2.00"],
    ["a formula without a result", "<c><f>B2*2</f><v/></c>", "'=B2*2"],
    ["an error", '<c t="e"><v>#DIV/0!</v></c>', "#DIV/0!"],
    ["nothing", '<c s="1"/>', ""],
  ])("%s", (_, cell, printed) => {
    const bytes = workbook({ sheets: { XL: withRating(cell) }, strings, formats });
    expect(read(bytes)).toEqual({ csv: `rpm,20,22\n100,1,${printed}\n`, assumptions: [] });
  });
});

test("a table with a title, a margin and merged headers keeps its row and column numbers", () => {
  const rows = [
    ["XL belts"],
    ["", "Speed", "", "Number of teeth"],
    ["", "", "", 10, 12],
    ["", "", "", 16.17, 19.4],
    ["", "r/min", 100, 1, 2],
    ["", "", 200, "", 4],
  ];
  const merges = '<mergeCells><mergeCell ref="B2:C4"/><mergeCell ref="D2:E2"/><mergeCell ref="B5:B6"/></mergeCells>';
  const bytes = workbook({ sheets: { XL: sheetData(rows) + merges } });
  expect(read(bytes)).toEqual({ csv: "rpm,10,12\npitch_diameter,16.17,19.4\n100,1,2\n200,,4\n", assumptions: [] });
  expect(parseTable(bytes, "t").rows[1]?.cells[1]).toMatchObject({ line: 6, column: 5 });
});

test("a merged rating is an assumption", () => {
  const bytes = workbook({ sheets: { XL: `${withRating("")}<mergeCells><mergeCell ref="B2:C2"/></mergeCells>` } });
  expect(read(bytes).assumptions).toEqual([
    "2:2 This merged cell is read once. The cells it covers are taken as not rated.",
  ]);
});

describe("the choice of sheet", () => {
  const sheets = { Cover: sheetData([["Edition", 2024]]), XL: withRating(2), L: withRating(3) };

  test.each([
    ["by name", "xl", undefined, 2],
    ["by number", "3", undefined, 3],
    ["the only visible table", undefined, "XL", 3],
  ])("%s", (_, sheet, hidden, rating) => {
    expect(read(workbook({ sheets, hidden }), { sheet }).csv).toBe(`rpm,20,22\n100,1,${rating}\n`);
  });

  test.each([
    [undefined, 't: Several sheets hold a table: "XL", "L". Choose one with --sheet.'],
    ["H", 't: There is no sheet "H". The sheets are "Cover", "XL", "L".'],
  ])("%s is refused", (sheet, message) => {
    expect(refusal(() => read(workbook({ sheets }), { sheet }))).toBe(message);
  });
});

describe("refusals", () => {
  const damaged = "t: The workbook is damaged or cut off. Save or copy it again.";
  const tooLarge = "t: The workbook unpacks to more than the limit of 64 MiB.";
  const huge = Buffer.from(zipSync({ "xl/workbook.xml": new Uint8Array(65 * 1024 * 1024) }, { level: 1 }));
  const understated = Buffer.from(huge);
  understated.writeUInt32LE(100, understated.lastIndexOf("PK\x01\x02") + 24);

  test.each([
    ["cut off", workbook({ sheets: { XL: withRating(2) } }).slice(0, -40), damaged],
    ["broken XML", workbook({ sheets: { XL: "<sheetData>" } }), damaged],
    [
      "another zip file",
      zipSync({ "a.txt": new Uint8Array(1) }),
      "t: This zip file is no .xlsx workbook. Save the table as .xlsx or as CSV.",
    ],
    ["too large unpacked", huge, tooLarge],
    ["larger than it says", understated, tooLarge],
    [
      "a far cell",
      workbook({ sheets: { XL: withRating('<c r="XFD1048576"><v>1</v></c>') } }),
      "t:1048576:16384: The table is larger than the limit of 20000 rows.",
    ],
  ])("%s", (_, bytes, message) => {
    expect(refusal(() => read(bytes))).toBe(message);
  });
});
