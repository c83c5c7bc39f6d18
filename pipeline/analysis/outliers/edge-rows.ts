import { lastRatedRow, ratedCellsOf, rowOf, type Field, type Grid } from "../grid/index.js";
import { range, shareOf } from "../../common/collections.js";
import { median } from "../../common/statistics.js";

/** Makers lower no row by more than this share of the pull of the row before. */
const deepestDive = Math.log(0.4);
const longestDive = 5;
/** A row counts as bent when this share of its cells is. */
const bentShare = 0.7;

function slopeTo({ grid, logPull, speedAxis }: Field, index: number): number {
  const row = rowOf(grid, index);
  return (logPull[index]! - logPull[index - grid.teeth.length]!) / (speedAxis[row]! - speedAxis[row - 1]!);
}

/** The first row's pull lies between that of the second and the trend of the rows above, and evenly so. */
function cappedCells(field: Field): number[] {
  const { grid, logPull, digit } = field;
  const width = grid.teeth.length;
  const cells = ratedCellsOf(grid, "rpm", 0);
  const riseAt = (index: number): number => logPull[index]! - logPull[index + width]!;
  const usualRise = median(cells.map(riseAt).filter(Number.isFinite));
  const capped = cells.filter(
    (index) =>
      riseAt(index) >= -digit[index]! &&
      slopeTo(field, index + width) > slopeTo(field, index + 2 * width) &&
      Math.abs(riseAt(index) - usualRise) < 0.008 + digit[index]!,
  );
  return capped.length >= bentShare * cells.length ? capped : [];
}

/** From this row to the last, power falls ever more steeply, and each row is smooth in itself. */
function divingCells(field: Field, smoothAlongTeeth: Uint8Array, row: number): number[] {
  const { grid, logPull } = field;
  const width = grid.teeth.length;
  const isSmooth = (index: number): boolean => smoothAlongTeeth[index] === 1;
  const dives = (index: number): boolean =>
    grid.values[index]! < grid.values[index - width]! &&
    slopeTo(field, index) < slopeTo(field, index - width) &&
    logPull[index]! - logPull[index - width]! > deepestDive;
  const lastRow = lastRatedRow(grid);
  // One odd last row could be mislabelled or shifted; a dive takes two.
  const first = Math.min(row, lastRow - 1);
  const rows = range(lastRow - first + 1).map((k) => ratedCellsOf(grid, "rpm", first + k));
  const allDive = rows.every((cells) => shareOf(cells, dives) >= bentShare && shareOf(cells, isSmooth) >= 0.4);
  return allDive ? ratedCellsOf(grid, "rpm", row).filter(isSmooth) : [];
}

/** The rows that may be bent. */
export function edgeRowsOf(grid: Grid): number[] {
  const lastRow = lastRatedRow(grid);
  return range(lastRow + 1).filter((row) => row === 0 || row > lastRow - longestDive);
}

/**
 * Makers bend the ends of a table in ways that its middle does not foretell: they cap the pull at the lowest speed,
 * or let the fastest rows dive. Such rows are even in themselves, and lower than the trend, so they harm no drive.
 * Gives the cells that show the row to be one of these.
 */
export function bentEdgeCells(field: Field, smoothAlongTeeth: Uint8Array, row: number): number[] {
  return row === 0 ? cappedCells(field) : divingCells(field, smoothAlongTeeth, row);
}
