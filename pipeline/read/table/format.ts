import type { PrintedTable } from "../../model/rating-table.js";

/** The Rating CSV of a table. */
export function formatRatingCsv({ columns, rows }: PrintedTable): string {
  const lines = [["rpm", ...columns.map(({ teeth }) => teeth.printed)]];
  if (columns.some(({ diameter }) => diameter)) {
    lines.push(["pitch_diameter", ...columns.map(({ diameter }) => diameter?.printed ?? "")]);
  }
  for (const { rpm, cells } of rows) lines.push([rpm.printed, ...cells.map(({ printed }) => printed)]);
  return lines.map((texts) => `${texts.join(",")}\n`).join("");
}
