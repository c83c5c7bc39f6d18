import { neighbourOf, sides, type Field } from "../grid/index.js";
import { groupBy, least } from "../../common/collections.js";

/** Neighbours whose pulls are this close, powers of ten aside, lie on one surface. */
const largestStep = 0.3;

function hasLeap({ logPull, teethAxis }: Field): boolean {
  const width = teethAxis.length;
  const leap = Math.LN10 - largestStep;
  for (let index = 1; index < logPull.length; index++) {
    if (index >= width && Math.abs(logPull[index]! - logPull[index - width]!) > leap) return true;
    if (index % width > 0 && Math.abs(logPull[index]! - logPull[index - 1]!) > leap) return true;
  }
  return false;
}

/**
 * Finds cells that are a power of ten off, however many stand together. Pull changes little from cell to cell, so
 * walking the table and counting the leaps gives each cell its decade; the commonest decade is the right one.
 */
export function cellsOutOfScale(field: Field): number[] {
  if (!hasLeap(field)) return [];
  const { grid, logPull } = field;
  const decades = new Float64Array(logPull.length).fill(NaN);
  const outOfScale: number[][] = [];
  for (let start = 0; start < logPull.length; start++) {
    if (!Number.isNaN(decades[start]) || Number.isNaN(logPull[start])) continue;
    decades[start] = 0;
    const reached = [start];
    for (const index of reached) {
      for (const [rows, columns] of sides) {
        const next = neighbourOf(grid, index, rows, columns);
        const step = logPull[next]! - logPull[index]!;
        const leap = Math.round(step / Math.LN10);
        if (!Number.isNaN(decades[next]) || !(Math.abs(step - leap * Math.LN10) < largestStep)) continue;
        decades[next] = decades[index]! + leap;
        reached.push(next);
      }
    }
    const groups = [...groupBy(reached, (index) => decades[index]).values()];
    const commonest = least(groups, (group) => -group.length);
    outOfScale.push(...groups.filter((group) => group !== commonest));
  }
  return outOfScale.flat();
}
