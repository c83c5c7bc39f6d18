import Papa from "papaparse";
import { guarded } from "../../model/formula-guard.js";
import type { PrintedTable } from "../../model/rating-table.js";
import { diameterLabel } from "./body.js";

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
