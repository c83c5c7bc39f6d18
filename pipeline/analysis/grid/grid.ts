import type { Cell } from "../../model/cell.js";
import type { Blame } from "../../model/finding.js";
import type { RatingColumn, RatingRow, RatingTable } from "../../model/rating-table.js";
import { headerConflicts } from "./header.js";
import { lastDigitOf, type LastDigit } from "./precision.js";
import { range } from "../../common/collections.js";
import { memoize } from "../../common/memoize.js";
import { median } from "../../common/statistics.js";

/** A rating table with sorted axes, for arithmetic. A cell's index is row × columns + column. */
export interface Grid {
  readonly table: RatingTable;
  readonly rows: readonly RatingRow[];
  readonly columns: readonly RatingColumn[];
  /** Where each row and column really lies, which differs from its label once that is known to be wrong. */
  readonly rpm: readonly number[];
  readonly teeth: readonly number[];
  readonly cells: readonly (Cell | undefined)[];
  /** NaN where nothing is rated. */
  readonly values: Float64Array;
  readonly lastDigit: LastDigit;
  /** Rated torque, unlike power, does not grow in step with speed. */
  readonly isTorque: boolean;
}

export function rowOf(grid: Grid, index: number): number {
  return Math.floor(index / grid.teeth.length);
}

export function columnOf(grid: Grid, index: number): number {
  return index % grid.teeth.length;
}

/** The index of a neighbour, or -1 beyond the edge. */
export function neighbourOf(grid: Grid, index: number, rows: number, columns: number): number {
  const [row, column] = [rowOf(grid, index) + rows, columnOf(grid, index) + columns];
  const inside = row >= 0 && row < grid.rpm.length && column >= 0 && column < grid.teeth.length;
  return inside ? row * grid.teeth.length + column : -1;
}

export const sides = [
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, 0],
] as const;

export function isRated(grid: Grid, index: number): boolean {
  return grid.values[index]! > 0;
}

/** -1 when nothing is rated. */
export function lastRatedRow(grid: Grid): number {
  const last = grid.values.findLastIndex((value) => value > 0);
  return last < 0 ? -1 : rowOf(grid, last);
}

export function rowIndices(grid: Grid, row: number): number[] {
  return grid.teeth.map((_, column) => row * grid.teeth.length + column);
}

export function columnIndices(grid: Grid, column: number): number[] {
  return grid.rpm.map((_, row) => row * grid.teeth.length + column);
}

export const ratedIndices = memoize((grid: Grid): readonly number[] => {
  const indices: number[] = [];
  for (let index = 0; index < grid.values.length; index++) if (grid.values[index]! > 0) indices.push(index);
  return indices;
});

/** A cell's speed and tooth count, as an erratum addresses it: with wrong labels put right. */
export function labelsOf(grid: Grid, index: number): { rpm: number; teeth: number } {
  return { rpm: grid.rpm[rowOf(grid, index)]!, teeth: grid.teeth[columnOf(grid, index)]! };
}

/** Empty where a short row has no cell. */
export function blameAt(grid: Grid, index: number, suggested?: string): Blame[] {
  const cell = grid.cells[index];
  return cell ? [{ cell, address: labelsOf(grid, index), suggested }] : [];
}

export function withValues(grid: Grid, changes: Iterable<readonly [number, number]>): Grid {
  const values = grid.values.slice();
  for (const [index, value] of changes) values[index] = value;
  return { ...grid, values };
}

/** Moves rows and columns to where they really lie, sorts them, and drops those that lie nowhere. */
export function arrange(grid: Grid, rpm: readonly number[], teeth: readonly number[]): Grid {
  const order = (axis: readonly number[]): number[] =>
    range(axis.length)
      .filter((index) => axis[index]! > 0)
      .sort((a, b) => axis[a]! - axis[b]!);
  const [rows, columns] = [order(rpm), order(teeth)];
  const cells: (Cell | undefined)[] = [];
  const values = new Float64Array(rows.length * columns.length);
  for (let row = 0; row < rows.length; row++) {
    for (let column = 0; column < columns.length; column++) {
      const from = rows[row]! * teeth.length + columns[column]!;
      values[cells.length] = grid.values[from]!;
      cells.push(grid.cells[from]);
    }
  }
  return {
    ...grid,
    rows: rows.map((row) => grid.rows[row]!),
    columns: columns.map((column) => grid.columns[column]!),
    rpm: rows.map((row) => rpm[row]!),
    teeth: columns.map((column) => teeth[column]!),
    cells,
    values,
  };
}

function looksLikeTorque({ rpm, teeth, values }: Grid): boolean {
  const exponents: number[] = [];
  const stride = 1 + 2 * Math.floor(values.length / 100);
  for (let index = teeth.length; index < values.length / 2 + teeth.length; index += stride) {
    const row = Math.floor(index / teeth.length);
    const exponent = Math.log(values[index]! / values[index - teeth.length]!) / Math.log(rpm[row]! / rpm[row - 1]!);
    if (Number.isFinite(exponent)) exponents.push(exponent);
  }
  return median(exponents) < 0.2;
}

export const gridOf = memoize((table: RatingTable): Grid => {
  const { rows, columns } = table;
  const cells: (Cell | undefined)[] = [];
  const values = new Float64Array(rows.length * columns.length);
  for (const row of rows) {
    for (let column = 0; column < columns.length; column++) {
      const value = row.cells[column]?.value ?? NaN;
      values[cells.length] = value > 0 ? value : NaN;
      cells.push(row.cells[column]);
    }
  }
  const shownTeeth = new Map(headerConflicts(table).map(({ column, teeth }) => [column, teeth]));
  const grid = arrange(
    { table, rows, columns, rpm: [], teeth: [], cells, values, lastDigit: lastDigitOf(cells), isTorque: false },
    rows.map((row) => row.rpm.value ?? NaN),
    columns.map((column) => shownTeeth.get(column) ?? column.teeth.value ?? NaN),
  );
  return { ...grid, isTorque: looksLikeTorque(grid) };
});
