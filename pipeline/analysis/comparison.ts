import type { RatingTable } from "../model/rating-table.js";
import { isRatingUnit, toKw } from "../model/units.js";
import { gridOf, type Grid } from "./grid.js";
import { median, memoize, sampleOf } from "./statistics.js";

/** One speed and tooth count that two tables both rate. Powers are in kW at each table's own width. */
export interface CommonCell {
  readonly indices: readonly [number, number];
  readonly powers: readonly [number, number];
  readonly digits: readonly [number, number];
  /** (rpm × teeth)³, to which the power lost to centrifugal force is proportional. */
  readonly fling: number;
}

/** Two tables side by side: first = factor × second + drift × fling, wherever they print the same data. */
export interface Comparison {
  readonly grids: readonly [Grid, Grid];
  readonly cells: readonly CommonCell[];
  readonly factor: number;
  /** Printings of one formula may take a slightly different belt mass. */
  readonly drift: number;
  /** Where they agree, they do so to the last digit and with no factor but a power of ten. */
  readonly repeatsDigits: boolean;
}

/** What a printed value is multiplied by to give kW. */
export function kwPerUnit({ unit }: RatingTable, rpm: number): number {
  return unit && isRatingUnit(unit.text) ? toKw(1, unit.text, rpm) : NaN;
}

function commonCells(first: Grid, second: Grid): CommonCell[] {
  const cells: CommonCell[] = [];
  const otherRows = new Map(second.rpm.map((rpm, row) => [rpm, row]));
  const otherColumns = first.teeth.map((teeth) => second.teeth.indexOf(teeth));
  first.rpm.forEach((rpm, row) => {
    const otherRow = otherRows.get(rpm);
    if (otherRow === undefined) return;
    const [scale, otherScale] = [kwPerUnit(first.table, rpm), kwPerUnit(second.table, rpm)];
    for (let column = 0; column < otherColumns.length; column++) {
      const index = row * first.teeth.length + column;
      const other = otherRow * second.teeth.length + otherColumns[column]!;
      const value = first.values[index]!;
      const otherValue = second.values[other] ?? NaN;
      if (otherColumns[column]! < 0 || !(value * scale * otherValue * otherScale > 0)) continue;
      cells.push({
        indices: [index, other],
        powers: [value * scale, otherValue * otherScale],
        digits: [first.lastDigit(value) * scale, second.lastDigit(otherValue) * otherScale],
        fling: (rpm * first.teeth[column]!) ** 3,
      });
    }
  });
  return cells;
}

/** What the first table would print, were both the same data. */
export function expectedPower({ factor, drift }: Comparison, secondKw: number, fling: number): number {
  return factor * secondKw + drift * fling;
}

/** A signed difference, in units of what rounding, or cutting digits off, can explain. */
export function differenceOf(comparison: Comparison, cell: CommonCell): number {
  const own = cell.digits[0];
  const other = comparison.factor * cell.digits[1];
  const tolerance = Math.max(own, other) + Math.min(own, other) / 2 + Math.abs(comparison.drift * cell.fling) / 5;
  return (cell.powers[0] - expectedPower(comparison, cell.powers[1], cell.fling)) / tolerance;
}

export function agreeingCount(comparison: Comparison, cells = comparison.cells, within = 1): number {
  return cells.filter((cell) => Math.abs(differenceOf(comparison, cell)) <= within).length;
}

/** Least squares over the cells that nearly agree already. */
function refine(comparison: Comparison): Comparison {
  let [pp, pf, ff, py, fy] = [0, 0, 0, 0, 0];
  for (const cell of comparison.cells) {
    if (Math.abs(differenceOf(comparison, cell)) > 1.5) continue;
    const own = cell.powers[0];
    const other = cell.powers[1];
    pp += other * other;
    pf += other * cell.fling;
    ff += cell.fling * cell.fling;
    py += other * own;
    fy += cell.fling * own;
  }
  const determinant = pp * ff - pf * pf;
  if (!(determinant > 1e-6 * pp * ff)) return comparison;
  return { ...comparison, factor: (py * ff - fy * pf) / determinant, drift: (fy * pp - py * pf) / determinant };
}

function compareGrids(grids: readonly [Grid, Grid]): Comparison {
  const cells = commonCells(...grids);
  // The fit needs no more than a sample.
  const sample = sampleOf(cells, 101);
  const coarseness = sample.map(({ powers, digits }) => digits[0] / powers[0] + digits[1] / powers[1]);
  const usual = median(coarseness);
  const factor = median(sample.filter((_, k) => coarseness[k]! <= usual).map(({ powers }) => powers[0] / powers[1]));
  // Most printings repeat the very digits, which a fit would only blur.
  const plain = { grids, cells: sample, factor: 10 ** Math.round(Math.log10(factor)), drift: 0, repeatsDigits: true };
  const plainCount = agreeingCount(plain);
  if (plainCount > 0.97 * sample.length) return { ...plain, cells };
  const fitted = refine(refine({ ...plain, factor, repeatsDigits: false }));
  return { ...(agreeingCount(fitted) > 1.05 * plainCount ? fitted : plain), cells };
}

const comparisonsOf = memoize((first: RatingTable) =>
  memoize((second: RatingTable) => compareGrids([gridOf(first), gridOf(second)])),
);

export function compareTables(first: RatingTable, second: RatingTable): Comparison {
  return comparisonsOf(first)(second);
}
