import { listOf } from "../model/wording.js";
import { effectOf, whereIs, type Diagnosis, type Reference } from "./diagnosis.js";
import { blameAt, clustersOf, type Grid } from "./grid.js";
import { printAs } from "./precision.js";

/** Cells that stand together and are each too large by a power of ten. */
export type ScaledBlock = ReadonlyMap<number, number>;

function powerAt(grid: Grid, index: number, reference: Reference): number {
  const expected = reference.expect(index);
  if (!expected) return 0;
  const logRatio = Math.log(grid.values[index]! / expected.value);
  const power = Math.round(logRatio / Math.LN10);
  const rounding = grid.lastDigit(grid.values[index]!) / grid.values[index]!;
  return Math.abs(logRatio - power * Math.LN10) < Math.max(5 * expected.spread, rounding, 0.25) ? power : 0;
}

export function findScaledBlocks(grid: Grid, suspects: readonly number[], reference: Reference): ScaledBlock[] {
  const powers = new Map(suspects.map((index) => [index, powerAt(grid, index, reference)]));
  const scaled = suspects.filter((index) => powers.get(index) !== 0);
  return clustersOf(grid, scaled)
    .filter((cluster) => cluster.length >= 3)
    .map((cluster) => new Map(cluster.map((index) => [index, powers.get(index)!])));
}

export function describeScaledBlock(grid: Grid, block: ScaledBlock, reference: Reference): Diagnosis {
  const indices = [...block.keys()].sort((a, b) => a - b);
  const powers = [...new Set(block.values())].sort((a, b) => a - b);
  const factors = listOf(powers.map((power) => (power > 0 ? `${10 ** power}` : `1/${10 ** -power}`)), "or");
  const rescaled = (index: number): string => {
    const power = block.get(index)!;
    // A value that shrank may have lost its last digits, which only the reference can give back.
    const lostDigits = power < 0 && grid.cells[index]!.text === printAs(grid.values[index]!, grid.lastDigit);
    const value = (lostDigits && reference.expect(index)?.value) || grid.values[index]! / 10 ** power;
    return printAs(value, grid.lastDigit);
  };
  return {
    at: grid.cells[indices[0]!]!,
    message: `${whereIs(grid, indices)}: ${indices.length} values are ${factors} times what fits ${reference.name}.`,
    blames: indices.flatMap((index) => blameAt(grid, index, rescaled(index))),
    cause: "block out of scale",
    effect: effectOf(powers.map((power) => 10 ** power)),
  };
}
