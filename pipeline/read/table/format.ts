import Papa from "papaparse";
import { parseNumber } from "../../model/cell.js";
import type { PrintedTable } from "../../model/rating-table.js";
import { diameterLabel } from "./body.js";

/** A spreadsheet runs such text as a formula, unless an apostrophe comes first. */
const formula = /^'*[=+\-@＝＋－＠]/;

/** The Rating CSV of a table. */
export function formatRatingCsv({ columns, rows }: PrintedTable): string {
  const lines = [["rpm", ...columns.map(({ teeth }) => teeth.printed)]];
  if (columns.some(({ diameter }) => diameter)) {
    lines.push([diameterLabel, ...columns.map(({ diameter }) => diameter?.printed ?? "")]);
  }
  for (const { rpm, cells } of rows) lines.push([rpm.printed, ...cells.map(({ printed }) => printed)]);
  // Where Excel expects semicolons or tabs, one inside a bare cell would start another cell.
  const quotes = (text: string): boolean => /[;\t]/.test(text);
  return `${Papa.unparse(
    lines.map((texts) => texts.map(guarded)),
    { newline: "\n", quotes },
  )}\n`;
}

function guarded(text: string): string {
  return formula.test(text) && parseNumber(text) === undefined ? `'${text}` : text;
}

/** Undoes the guard against formulas. */
export function unguarded(text: string): string {
  return text.startsWith("'") && guarded(text.slice(1)) === text ? text.slice(1) : text;
}
