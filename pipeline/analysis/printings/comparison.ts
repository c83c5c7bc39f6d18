import type { RatingTable } from "../../model/rating-table.js";
import { isRatingUnit, toKw } from "../../model/units.js";
import { gridOf, type Grid } from "../grid/index.js";
import { sampleOf } from "../../common/collections.js";
import { memoize } from "../../common/memoize.js";
import { median } from "../../common/statistics.js";

/** A grid's cells in kW, at its own width. */
export interface Powers {
  readonly kw: Float64Array;
  readonly digitKw: Float64Array;
  /** (rpm × teeth)³, to which the power lost to centrifugal force is proportional. */
  readonly fling: Float64Array;
}

/** Two tables side by side: first = factor × second + drift × fling, wherever they print the same data. */
export interface Comparison {
  readonly grids: readonly [Grid, Grid];
  readonly first: Powers;
  readonly second: Powers;
  /** The cells of the first grid whose speed and tooth count the second rates too. */
  readonly cells: readonly number[];
  /** For each of those, the index in the second grid. */
  readonly partners: Int32Array;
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

const powersOf = memoize(({ table, rpm, teeth, values, lastDigit }: Grid): Powers => {
  const kw = new Float64Array(values.length);
  const digitKw = new Float64Array(values.length);
  const fling = new Float64Array(values.length);
  for (let row = 0, index = 0; row < rpm.length; row++) {
    const scale = kwPerUnit(table, rpm[row]!);
    for (let column = 0; column < teeth.length; column++, index++) {
      const speed = rpm[row]! * teeth[column]!;
      kw[index] = values[index]! * scale;
      digitKw[index] = lastDigit(values[index]!) * scale;
      fling[index] = speed * speed * speed;
    }
  }
  return { kw, digitKw, fling };
});

function pairUp(grids: readonly [Grid, Grid]): Omit<Comparison, "factor" | "drift" | "repeatsDigits"> {
  const [own, other] = grids;
  const [first, second] = [powersOf(own), powersOf(other)];
  const cells: number[] = [];
  const partners = new Int32Array(own.values.length);
  const otherRows = new Map(other.rpm.map((rpm, row) => [rpm, row]));
  const otherColumns = own.teeth.map((teeth) => other.teeth.indexOf(teeth));
  for (let row = 0; row < own.rpm.length; row++) {
    const otherRow = otherRows.get(own.rpm[row]!);
    for (let column = 0; otherRow !== undefined && column < otherColumns.length; column++) {
      const index = row * otherColumns.length + column;
      const partner = otherRow * other.teeth.length + otherColumns[column]!;
      if (otherColumns[column]! < 0 || !(first.kw[index]! * second.kw[partner]! > 0)) continue;
      cells.push(index);
      partners[index] = partner;
    }
  }
  return { grids, first, second, cells, partners };
}

/** The first table's power over the second's. */
export function ratioAt({ first, second, partners }: Comparison, cell: number): number {
  return first.kw[cell]! / second.kw[partners[cell]!]!;
}

/** The coarser of the two last digits, relative to its cell. */
export function coarsenessAt({ first, second, partners }: Comparison, cell: number): number {
  const partner = partners[cell]!;
  return Math.max(first.digitKw[cell]! / first.kw[cell]!, second.digitKw[partner]! / second.kw[partner]!);
}

/** What the first table would print, were both the same data. */
export function expectedPower({ factor, drift }: Comparison, secondKw: number, fling: number): number {
  return factor * secondKw + drift * fling;
}

/** A signed difference, in units of what rounding, or cutting digits off, can explain. */
export function differenceAt(comparison: Comparison, cell: number): number {
  const { first, second, partners, factor, drift } = comparison;
  const own = first.digitKw[cell]!;
  const other = factor * second.digitKw[partners[cell]!]!;
  const tolerance = Math.max(own, other) + Math.min(own, other) / 2 + Math.abs(drift * first.fling[cell]!) / 5;
  return (first.kw[cell]! - expectedPower(comparison, second.kw[partners[cell]!]!, first.fling[cell]!)) / tolerance;
}

export function agreeingCount(comparison: Comparison, cells: readonly number[], within = 1): number {
  let count = 0;
  for (let k = 0; k < cells.length; k++) if (Math.abs(differenceAt(comparison, cells[k]!)) <= within) count++;
  return count;
}

/** Least squares over the cells that nearly agree already. */
function refine(comparison: Comparison, cells: readonly number[]): Comparison {
  const sums = { pp: 0, pf: 0, ff: 0, py: 0, fy: 0 };
  for (const cell of cells) {
    if (Math.abs(differenceAt(comparison, cell)) > 1.5) continue;
    const other = comparison.second.kw[comparison.partners[cell]!]!;
    const fling = comparison.first.fling[cell]!;
    sums.pp += other * other;
    sums.pf += other * fling;
    sums.ff += fling * fling;
    sums.py += other * comparison.first.kw[cell]!;
    sums.fy += fling * comparison.first.kw[cell]!;
  }
  const { pp, pf, ff, py, fy } = sums;
  const determinant = pp * ff - pf * pf;
  if (!(determinant > 1e-6 * pp * ff)) return comparison;
  return { ...comparison, factor: (py * ff - fy * pf) / determinant, drift: (fy * pp - py * pf) / determinant };
}

function compareGrids(grids: readonly [Grid, Grid]): Comparison {
  const unscaled = { ...pairUp(grids), factor: 1, drift: 0, repeatsDigits: true };
  const sample = sampleOf(unscaled.cells, 101);
  const coarseness = sample.map((cell) => coarsenessAt(unscaled, cell));
  const usual = median(coarseness);
  const sharp = sample.filter((_, k) => coarseness[k]! <= usual);
  const factor = median(sharp.map((cell) => ratioAt(unscaled, cell)));
  // Most printings repeat the very digits, which a fit would only blur.
  const plain = { ...unscaled, factor: 10 ** Math.round(Math.log10(factor)) };
  const plainCount = agreeingCount(plain, sample);
  if (plainCount > 0.97 * sample.length) return plain;
  const scaled = { ...unscaled, factor, repeatsDigits: false };
  // Different products are far from any fit.
  if (agreeingCount(scaled, sharp, 3) < sharp.length / 3) return plain;
  const fitted = refine(refine(scaled, sample), sample);
  return agreeingCount(fitted, sample) > 1.05 * plainCount ? fitted : plain;
}

const comparisonsOf = memoize((first: RatingTable) =>
  memoize((second: RatingTable) => compareGrids([gridOf(first), gridOf(second)])),
);

export function compareTables(first: RatingTable, second: RatingTable): Comparison {
  return comparisonsOf(first)(second);
}
