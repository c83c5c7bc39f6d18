import { pullDivisor, speedCoordinate, type Field } from "./field.js";
import { columnOf, rowOf } from "./grid.js";
import { range } from "./statistics.js";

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

/** How a patch of table may depart from a plane, as standard deviations relative to its mean pull. */
interface Texture {
  /** Broad curvature. */
  readonly bend: number;
  /** Creases in any direction. */
  readonly crease: number;
  /** Offsets of whole rows and whole columns. */
  readonly row: number;
  readonly column: number;
  /** Scatter from cell to cell, beyond rounding. */
  readonly scatter: number;
}

const texture = (bend: number, crease: number, row: number, column: number, scatter: number): Texture => ({
  bend,
  crease,
  row,
  column,
  scatter,
});

/** Every texture is tried, and each counts by how well it explains the neighbours. */
const textures: readonly Texture[] = [
  texture(0.1, 0.001, 0.0005, 0.0005, 0.0001),
  texture(0.01, 0.0003, 0.0001, 0.0001, 0.0001),
  texture(0.6, 0.004, 0.001, 0.0005, 0.0001),
  texture(0.05, 0.002, 0.015, 0.001, 0.0002),
  texture(0.05, 0.002, 0.001, 0.015, 0.0002),
  texture(0.1, 0.004, 0.02, 0.1, 0.0003),
  texture(0.2, 0.004, 0.1, 0.002, 0.0003),
  texture(0.1, 0.02, 0.003, 0.003, 0.0005),
  texture(0.3, 0.07, 0.01, 0.01, 0.001),
  texture(1, 0.25, 0.02, 0.05, 0.002),
  texture(0.1, 0.02, 0.005, 0.005, 0.007),
];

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
  const [ownRow, ownColumn, x, y] = [
    rowOf(grid, index),
    columnOf(grid, index),
    speedCoordinate(grid, rpm),
    Math.log(teeth),
  ];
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
  let [xSpan, ySpan] = [1e-9, 1e-9];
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

/** Gaussian-process regression by Cholesky factorization: the last row of the factor is the prediction. */
function fit(shape: Texture, count: number): { mean: number; variance: number; logLikelihood: number } {
  const [b, c, r, k] = [shape.bend ** 2, shape.crease ** 2, shape.row ** 2, shape.column ** 2];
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
    logLikelihood -= (surprise * surprise) / 2 + Math.log(deviation);
  }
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
  const fits = (quick ? textures.slice(0, 1) : textures).map((shape) => fit(shape, count));
  const best = Math.max(...fits.map(({ logLikelihood }) => logLikelihood));
  // Tempered, because twenty neighbours cannot rule out that the next cell is rougher than they are.
  const weights = fits.map(({ logLikelihood }) => Math.exp((logLikelihood - best) / 2.6));
  const total = weights.reduce((sum, weight) => sum + weight);
  const mean = fits.reduce((sum, one, k) => sum + weights[k]! * one.mean, 0) / total;
  const variance = fits.reduce((sum, one, k) => sum + weights[k]! * (one.variance + (one.mean - mean) ** 2), 0) / total;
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
