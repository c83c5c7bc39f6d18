import { countWhile, range } from "../common/collections.js";
import { memoize } from "../common/memoize.js";
import type { Cell } from "../model/cell.js";
import type { RatingAddress, Span } from "../model/errata.js";
import type { RatingTable } from "../model/rating-table.js";

/** Gives the positions of the labels in a span, in printed order. */
type Finder = (span: Span | "extra" | undefined) => number[];

/** Searches by halves, so that many errata on a large table cost no more each than a few. */
function finderOf(labels: readonly Cell[]): Finder {
  const sorted = labels
    .flatMap(({ value }, position) => (value === undefined ? [] : { value, position }))
    .sort((a, b) => a.value - b.value);
  return (span) => {
    if (span === undefined) return range(labels.length);
    if (span === "extra") return [];
    const { from, to } = typeof span === "number" ? { from: span, to: span } : span;
    const [start, end] = [
      countWhile(sorted, ({ value }) => value < from),
      countWhile(sorted, ({ value }) => value <= to),
    ];
    return sorted
      .slice(start, end)
      .map(({ position }) => position)
      .sort((a, b) => a - b);
  };
}

const findersOf = memoize(({ rows, columns }: RatingTable) => ({
  rowsAt: finderOf(rows.map(({ rpm }) => rpm)),
  columnsAt: finderOf(columns.map(({ teeth }) => teeth)),
}));

/** The cells of a rating table at an address, in printed order. */
export function ratingCellsAt(table: RatingTable, { header, rpm, teeth }: RatingAddress): Cell[] {
  const { rowsAt, columnsAt } = findersOf(table);
  switch (header) {
    case "unit":
    case "width":
      return table[header] ? [table[header]] : [];
    case "rpm":
      return rowsAt(rpm).map((row) => table.rows[row]!.rpm);
    case "teeth":
    case "diameter":
      return columnsAt(teeth).flatMap((column) => table.columns[column]![header] ?? []);
    case undefined: {
      const columns = columnsAt(teeth);
      const takesExtra = teeth === undefined || teeth === "extra";
      return rowsAt(rpm).flatMap((row) => {
        const { cells } = table.rows[row]!;
        const extra = takesExtra ? cells.slice(table.columns.length) : [];
        return [...columns.flatMap((column) => cells[column] ?? []), ...extra];
      });
    }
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
