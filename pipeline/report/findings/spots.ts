import type { Cell } from "../../model/cell.js";
import { conditionsOf, headingName } from "../../model/factor-grid.js";
import type { FactorTable } from "../../model/factor-table.js";
import type { RatingTable } from "../../model/rating-table.js";
import { capitalized, figureName } from "../../model/wording.js";
import type { Sheet, Spot } from "../sheet.js";

type Wanted = (cell: Cell) => boolean;

function ratingSpots({ unit, width, columns, rows }: RatingTable, isWanted: Wanted): Spot[] {
  const headers: Spot[] = [];
  if (unit) headers.push({ cell: unit, label: "Unit", header: "unit" });
  if (width) headers.push({ cell: width, label: "Reference width", header: "width" });
  columns.forEach(({ teeth, diameter }, column) => {
    headers.push({ cell: teeth, label: `Teeth of column ${column + 1}`, header: "teeth", column });
    if (diameter) headers.push({ cell: diameter, label: `Diameter, ${teeth.text} teeth`, header: "diameter", column });
  });
  rows.forEach(({ rpm }, row) => headers.push({ cell: rpm, label: `Speed of row ${row + 1}`, header: "rpm", row }));

  const spots = headers.filter(({ cell }) => isWanted(cell));
  rows.forEach(({ rpm, cells }, row) => {
    cells.forEach((cell, column) => {
      if (!isWanted(cell)) return;
      const teeth = columns[column]?.teeth.text;
      const label = `${rpm.text} rpm, ${teeth === undefined ? "beyond the last column" : `${teeth} teeth`}`;
      spots.push({ cell, label, row, column });
    });
  });
  return spots;
}

function factorSpots({ parts }: FactorTable): Spot[] {
  return parts.flatMap(({ profiles, columns, rows }) => {
    // A short list of profiles tells the parts apart; a long one would bury the row and column.
    const scope = parts.length > 1 && profiles.length <= 3 ? profiles.join(" / ") : "";
    const labelOf = (...words: string[]): string =>
      capitalized([scope, ...words].filter(Boolean).join(", ") || "value");
    const headings = [...columns, ...rows].flatMap((heading) =>
      conditionsOf(heading).map(([, cell]): Spot => ({
        cell,
        label: labelOf(`the heading “${heading.label ?? headingName(heading)}”`),
        header: "heading",
      })),
    );
    const columnNames = columns.map(headingName);
    const values = rows.flatMap((row) => {
      const name = headingName(row);
      return row.cells.map((cell, column) => ({
        cell,
        label: labelOf(name, columnNames[column] ?? "beyond the last column"),
      }));
    });
    return [...headings, ...values];
  });
}

/** The wanted cells of a sheet, each with its place in words. */
export function spotsOf({ kind, table }: Sheet, isWanted: Wanted): Spot[] {
  if (kind === "rating") return ratingSpots(table, isWanted);
  const spots =
    kind === "factor"
      ? factorSpots(table)
      : table.steps.map(({ figure, cell }) => ({ cell, label: figureName(figure) }));
  return spots.filter(({ cell }) => isWanted(cell));
}
