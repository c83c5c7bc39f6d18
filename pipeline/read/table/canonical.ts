import type { Cell } from "../../model/cell.js";
import type { PrintedTable, RatingColumn, RatingRow } from "../../model/rating-table.js";
import { diameterLabel } from "./body.js";
import { asDecimal, NumberReader } from "./decimal-mark.js";
import { unguarded } from "../../model/formula-guard.js";
import { filledLength, isFilled, padded, withText, type Block, type Grid, type Row } from "./grid.js";
import { splitHeadings } from "./headings.js";
import { bareLabel, bareNumber, isBlankMark } from "../cells/numbers.js";

/** Spells every cell of a block as the Rating CSV does. */
export function canonicalCells({ header, rows }: Block, form: Grid["form"]): Pick<PrintedTable, "columns" | "rows"> {
  const diameterRow = rows[0]?.[0]?.text === diameterLabel ? rows[0] : undefined;
  const data = diameterRow ? rows.slice(1) : rows;
  // A diameter beyond the last tooth count gets a column, so that it is not lost.
  const width = Math.max(filledLength(header), filledLength(diameterRow ?? [])) - 1;
  const headings = splitHeadings(padded(header, width + 1).slice(1, width + 1), form !== "workbook");
  const diameters = diameterRow?.slice(1) ?? headings.diameters;
  const speeds = data.flatMap((row) => row[0] ?? []);
  const ratings = data.map((row) => row.slice(1));
  const numbers = new NumberReader(form, ratings, diameters);
  const { trustsPoints } = numbers;

  const columns = headings.teeth.map((heading, index): RatingColumn => {
    const teeth = respelled(heading, bareLabel, (bare) => asDecimal(bare).replace(/\.0+$/, ""));
    const printed = diameters[index];
    const diameter = printed && !isBlank(printed) && respelled(printed, bareNumber, asDecimal);
    return diameter ? { teeth, diameter } : { teeth };
  });
  const toRating = (cell: Cell, index: number, row: Row): Cell => {
    if (cell.text === "" || (trustsPoints && cell.value && cell.text[0] !== "+")) return cell;
    if (isBlank(cell)) return withText(cell, "");
    return respelled(cell, bareNumber, (bare) => (bare === "0" ? "" : numbers.rating(bare, row, index)));
  };
  const ratingRows = speeds.map((speed, index): RatingRow => {
    const rpm = respelled(speed, bareLabel, (bare) => numbers.speed(bare, speeds));
    return { rpm, cells: (ratings[index] ?? []).map(toRating) };
  });
  const trimmed = withoutFormattedZeros(ratingRows).map(({ rpm, cells }) => ({
    rpm,
    cells: cells.slice(0, Math.max(width, filledLength(cells))),
  }));
  // A row of nothing but dashes is a ruled line.
  return { columns, rows: trimmed.filter(({ rpm, cells }) => !isBlank(rpm) || cells.some(isFilled)) };
}

function isBlank(cell: Cell): boolean {
  return !isFilled(cell) || (cell.value === undefined && isBlankMark(cell.text));
}

function respelled(cell: Cell, bareOf: (text: string) => string | undefined, spell: (bare: string) => string): Cell {
  const bare = cell.value !== undefined && cell.text[0] !== "+" ? cell.text : bareOf(cell.text);
  return withText(cell, bare === undefined ? unguarded(cell.text) : spell(bare));
}

/** `0.00` is a rating that rounds to zero at the slowest speeds. Once its column has a rating, it is Excel's "not rated". */
function withoutFormattedZeros(rows: readonly RatingRow[]): readonly RatingRow[] {
  if (!rows.some(({ cells }) => cells.some(({ value }) => value === 0))) return rows;
  const slowestRated: number[] = [];
  for (const { rpm, cells } of rows) {
    cells.forEach(({ value }, index) => {
      if (value) slowestRated[index] = Math.min(slowestRated[index] ?? Infinity, rpm.value ?? Infinity);
    });
  }
  return rows.map(({ rpm, cells }) => ({
    rpm,
    cells: cells.map((cell, index) =>
      cell.value === 0 && (rpm.value ?? 0) > (slowestRated[index] ?? Infinity) ? withText(cell, "") : cell,
    ),
  }));
}
