import type { Cell } from "../../model/cell.js";
import type { RatingTable } from "../../model/rating-table.js";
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

/** The wanted cells of a sheet, each with its place in words. */
export function spotsOf(sheet: Sheet, isWanted: Wanted): Spot[] {
  return ratingSpots(sheet.table, isWanted);
}
