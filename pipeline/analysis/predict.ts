import { pullDivisor, speedCoordinate, type Field } from "./field.js";
import { columnOf, rowOf } from "./grid.js";
import { range } from "./statistics.js";
import { textures, type Texture } from "./textures.js";

/** What a cell should hold. `spread` is one standard deviation, relative to the value, rounding included. */
export interface Expectation {
  readonly value: number;
  readonly spread: number;
}

/** A point to predict, and the cell around which its neighbours are sought. */
export interface Target {
  readonly index: number;
  readonly rpm: number;
  readonly teeth: number;
}

const mostNeighbours = 20;
const fewestNeighbours = 4;
const reach = 9;
const bendLength = 2;
const creaseLength = 1.2;
const lineLength = 4;

/** Nearest first, with the cell's own row and column counted as nearer. */
const offsets = range((2 * reach + 1) ** 2)
  .map((k) => [Math.floor(k / (2 * reach + 1)) - reach, (k % (2 * reach + 1)) - reach] as const)
  .map(([rows, columns]) => ({
    rows,
    columns,
    distance: (rows ** 2 + columns ** 2) * (rows && columns ? 1 : columns ? 0.5 : 0.3),
  }))
  .sort((a, b) => a.distance - b.distance);

// Scratch space, shared because a check makes thousands of predictions. The target comes after its neighbours.
const size = mostNeighbours + 1;
const vector = (): Float64Array => new Float64Array(size);
const matrix = (): Float64Array => new Float64Array(size * size);
const [xs, ys, flings, levels, noises, solved] = [vector(), vector(), vector(), vector(), vector(), vector()];
const [plane, bend, crease, sameRow, sameColumn, factor] = [matrix(), matrix(), matrix(), matrix(), matrix(), matrix()];

/** Collects the nearest trusted cells, with coordinates relative to the target. Gives their number. */
function gather(field: Field, trusted: Uint8Array, { index, rpm, teeth }: Target, includeOwn: boolean): number {
  const { grid, speedAxis, teethAxis, logPull, digit } = field;
  const ownRow = rowOf(grid, index);
  const ownColumn = columnOf(grid, index);
  const x = speedCoordinate(grid, rpm);
  const y = Math.log(teeth);
  let count = 0;
  for (let k = includeOwn ? 0 : 1; k < offsets.length && count < mostNeighbours; k++) {
    const row = ownRow + offsets[k]!.rows;
    const column = ownColumn + offsets[k]!.columns;
    const neighbour = row * teethAxis.length + column;
    if (row < 0 || row >= speedAxis.length || column < 0 || column >= teethAxis.length || !trusted[neighbour]) continue;
    xs[count] = speedAxis[row]! - x;
    ys[count] = teethAxis[column]! - y;
    flings[count] = (grid.rpm[row]! * grid.teeth[column]!) ** 2 * field.flingScale;
    levels[count] = Math.exp(logPull[neighbour]!);
    // Some tables cut digits off instead of rounding, hence a little more than the variance of rounding.
    noises[count++] = digit[neighbour]! ** 2 / 10;
  }
  xs[count] = ys[count] = noises[count] = 0;
  flings[count] = (rpm * teeth) ** 2 * field.flingScale;
  return count;
}

/** Makes the pulls relative to their mean, which it gives, so that one set of textures serves every table. */
function normalize(count: number): number {
  let mean = 0;
  for (let i = 0; i < count; i++) mean += levels[i]! / count;
  for (let i = 0; i < count; i++) noises[i]! *= (levels[i]! /= mean) ** 2;
  return mean;
}

function fillCovariances(count: number): void {
  let xSpan = 1e-9;
  let ySpan = 1e-9;
  for (let i = 0; i < count; i++) {
    xSpan = Math.max(xSpan, Math.abs(xs[i]!));
    ySpan = Math.max(ySpan, Math.abs(ys[i]!));
  }
  for (let i = 0; i <= count; i++) {
    for (let j = 0; j <= i; j++) {
      const at = i * size + j;
      const dx = (xs[i]! - xs[j]!) / xSpan;
      const dy = (ys[i]! - ys[j]!) / ySpan;
      const squared = dx * dx + dy * dy;
      const distance = Math.sqrt(3 * squared) / creaseLength;
      plane[at] =
        0.25 *
        (1 + xs[i]! * xs[j]! + ys[i]! * ys[j]! + 4 * (flings[i]! - flings[count]!) * (flings[j]! - flings[count]!));
      bend[at] = Math.exp(-squared / (2 * bendLength ** 2));
      crease[at] = (1 + distance) * Math.exp(-distance);
      sameRow[at] = dx === 0 ? Math.exp(-squared / (2 * lineLength ** 2)) : 0;
      sameColumn[at] = dy === 0 ? Math.exp(-squared / (2 * lineLength ** 2)) : 0;
    }
  }
}

interface Fit {
  readonly mean: number;
  readonly variance: number;
  readonly logLikelihood: number;
}

/** A texture under which the neighbours are this surprising in all would get no weight, so its fit is cut short. */
const hopelessSurprise = 90;

/** Gaussian-process regression by Cholesky factorization: the last row of the factor is the prediction. */
function fit(shape: Texture, count: number, mostSurprise: number): Fit | undefined {
  const b = shape.bend ** 2;
  const c = shape.crease ** 2;
  const r = shape.row ** 2;
  const k = shape.column ** 2;
  let totalSurprise = 0;
  let logLikelihood = 0;
  for (let i = 0; ; i++) {
    const row = i * size;
    let explained = 0;
    let variance = 0;
    for (let j = 0; j <= i; j++) {
      const at = row + j;
      let sum = plane[at]! + b * bend[at]! + c * crease[at]! + r * sameRow[at]! + k * sameColumn[at]!;
      for (let m = 0, other = j * size; m < j; m++) sum -= factor[row + m]! * factor[other + m]!;
      if (j === i) variance = Math.max(sum, 0) + noises[i]! + shape.scatter ** 2;
      else explained += (factor[at] = sum / factor[j * size + j]!) * solved[j]!;
    }
    if (i === count) return { mean: levels[0]! + explained, variance, logLikelihood };
    const deviation = (factor[row + i] = Math.sqrt(variance));
    const surprise = (solved[i] = (levels[i]! - levels[0]! - explained) / deviation);
    if ((totalSurprise += surprise * surprise) > mostSurprise) return undefined;
    logLikelihood -= (surprise * surprise) / 2 + Math.log(deviation);
  }
}

/** Weights are tempered, because twenty neighbours cannot rule out that the next cell is rougher than they are. */
function blend(fits: readonly Fit[]): { mean: number; variance: number } {
  let best = -Infinity;
  for (let k = 0; k < fits.length; k++) best = Math.max(best, fits[k]!.logLikelihood);
  let total = 0;
  let sum = 0;
  let squares = 0;
  for (let k = 0; k < fits.length; k++) {
    const { mean, variance, logLikelihood } = fits[k]!;
    const weight = Math.exp((logLikelihood - best) / 2.6);
    total += weight;
    sum += weight * mean;
    squares += weight * (variance + mean * mean);
  }
  return { mean: sum / total, variance: Math.max(squares / total - (sum / total) ** 2, 0) };
}

export interface PredictOptions {
  /** Tries only the commonest texture: enough to see that a cell is right, not that it is wrong. */
  readonly quick?: boolean;
  /** The target lies between cells, so the one at its index is a neighbour like any other. */
  readonly between?: boolean;
}

/** Predicts a rating from the trusted cells around it; undefined when there are too few. */
export function predictAt(
  field: Field,
  trusted: Uint8Array,
  target: Target,
  { quick, between = false }: PredictOptions = {},
): Expectation | undefined {
  const count = gather(field, trusted, target, between);
  if (count < fewestNeighbours) return undefined;
  const scale = normalize(count);
  fillCovariances(count);
  const fits: Fit[] = [];
  for (let k = 0; k < (quick ? 1 : textures.length); k++) {
    const one = fit(textures[k]!, count, quick || k >= textures.length - 2 ? Infinity : hopelessSurprise);
    if (one) fits.push(one);
  }
  const { mean, variance } = blend(fits);
  const value = scale * mean * pullDivisor(field.grid, target.rpm, target.teeth);
  if (!(value > 0 && value < Infinity)) return undefined;
  return { value, spread: Math.sqrt(variance / mean ** 2 + (field.grid.lastDigit(value) / value) ** 2 / 10) };
}

export function predict(
  field: Field,
  trusted: Uint8Array,
  index: number,
  options?: PredictOptions,
): Expectation | undefined {
  const { grid } = field;
  return predictAt(
    field,
    trusted,
    { index, rpm: grid.rpm[rowOf(grid, index)]!, teeth: grid.teeth[columnOf(grid, index)]! },
    options,
  );
}

/** How many standard deviations a value lies from what was expected. */
export function surpriseOf(value: number, expected: Expectation): number {
  return Math.abs(Math.log(value / expected.value)) / expected.spread;
}
