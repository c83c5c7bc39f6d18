import type { Cell } from "../model/cell.js";
import type { RatingAddress, Span } from "../model/errata.js";
import type { RatingTable } from "../model/rating-table.js";

function within(label: Cell, span: Span | "extra" | undefined): boolean {
  if (span === undefined) return true;
  if (label.value === undefined || span === "extra") return false;
  return typeof span === "number" ? label.value === span : label.value >= span.from && label.value <= span.to;
}

/** The cells of a rating table at an address, in printed order. */
export function ratingCellsAt(table: RatingTable, { header, rpm, teeth }: RatingAddress): Cell[] {
  const rows = table.rows.filter((row) => within(row.rpm, rpm));
  const columns = table.columns.filter((column) => within(column.teeth, teeth));
  switch (header) {
    case "unit":
      return table.unit ? [table.unit] : [];
    case "width":
      return table.width ? [table.width] : [];
    case "rpm":
      return rows.map((row) => row.rpm);
    case "teeth":
      return columns.map((column) => column.teeth);
    case "diameter":
      return columns.flatMap((column) => column.diameter ?? []);
    case undefined:
      return rows.flatMap(({ cells }) =>
        cells.filter((_, index) => {
          const column = table.columns[index];
          return column ? within(column.teeth, teeth) : teeth === undefined || teeth === "extra";
        }),
      );
  }
}

export function replaceRatingCells(table: RatingTable, replacements: ReadonlyMap<Cell, Cell>): RatingTable {
  const swap = (cell: Cell): Cell => replacements.get(cell) ?? cell;
  return {
    ...table,
    unit: table.unit && swap(table.unit),
    width: table.width && swap(table.width),
    columns: table.columns.map(({ teeth, diameter }) => ({ teeth: swap(teeth), diameter: diameter && swap(diameter) })),
    rows: table.rows.map(({ rpm, cells }) => ({ rpm: swap(rpm), cells: cells.map(swap) })),
  };
}
