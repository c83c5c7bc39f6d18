import { clustersOf, columnOf, ratedCellsOf, type Field } from "../grid/index.js";
import { median } from "../../common/statistics.js";

const leastJump = 0.04;
/** Cells on each side of a jump that must hold steady. */
const steadyCells = 4;

/** How far a cell lies above the line through the two columns beside its own, which is the first or last. */
export function offsetOf({ grid, logPull, teethAxis }: Field, index: number): number {
  const column = columnOf(grid, index);
  const second = column === 0 ? 1 : -1;
  const first = 2 * second;
  const share =
    (teethAxis[column]! - teethAxis[column + first]!) / (teethAxis[column + second]! - teethAxis[column + first]!);
  return logPull[index]! - logPull[index + first]! - share * (logPull[index + second]! - logPull[index + first]!);
}

/**
 * A step between columns is no fault when it runs down the whole column. One that starts half-way is, though the
 * cells beyond it vouch for each other. Gives the part of the first or last column that is out of step; inner columns
 * have neighbours on both sides to give them away.
 */
export function cellsBeyondJump(field: Field, column: number): number[] {
  const { grid, logPull, digit } = field;
  const cells = ratedCellsOf(grid, "teeth", column);
  const inward = column === 0 ? 1 : -1;
  const riseAt = (k: number, by: number): number =>
    logPull[cells[k]! + by * inward]! - logPull[cells[k - 1]! + by * inward]!;
  const excessAt = (k: number): number => riseAt(k, 0) - median([riseAt(k, 1), riseAt(k, 2), riseAt(k, 3)]);
  for (let k = steadyCells; k + steadyCells <= cells.length; k++) {
    if (!(Math.abs(riseAt(k, 0) - riseAt(k, 3)) > Math.max(leastJump, 6 * digit[cells[k - 1]!]!))) continue;
    const jump = Math.abs(excessAt(k));
    const isSudden = jump > leastJump && [k - 1, k + 1, k + 2].every((other) => Math.abs(excessAt(other)) < jump / 4);
    const levelOf = (side: readonly number[]): number => median(side.map((index) => offsetOf(field, index)));
    const [before, after] = [levelOf(cells.slice(k - steadyCells, k)), levelOf(cells.slice(k, k + steadyCells))];
    const levels = [Math.abs(before), Math.abs(after)];
    if (!isSudden || !(Math.min(...levels) < jump / 3 && Math.max(...levels) > jump / 2)) continue;
    const wrong = Math.abs(after) > Math.abs(before) ? cells.slice(k) : cells.slice(0, k).reverse();
    const level = Math.abs(after) > Math.abs(before) ? after : before;
    const isBack = (index: number): boolean => Math.abs(offsetOf(field, index)) < Math.abs(level) / 4;
    const end = wrong.findIndex((index, at) => at >= steadyCells && isBack(index));
    return wrong.slice(0, end < 0 ? undefined : end).sort((a, b) => a - b);
  }
  return [];
}

/** A bulge is this far above the trend of its row, and more than three last digits. */
const leastBulge = 0.025;
const levelColumns = 4;

/**
 * Pull levels off towards the largest pulleys, and never turns up. Gives the rows of the last column where it does so
 * although the columns before it are level, unless that is a step down the whole column. Such an error may fade out
 * too gently to make a jump.
 */
export function bulgingCells(field: Field): number[] {
  const { grid, logPull, digit } = field;
  const cells = ratedCellsOf(grid, "teeth", grid.teeth.length - 1);
  if (grid.teeth.length <= levelColumns) return [];
  const isLevel = (index: number): boolean =>
    logPull
      .subarray(index - levelColumns, index)
      .every((pull) => Math.abs(pull - logPull[index - 1]!) < leastBulge / 5 + digit[index - levelColumns]!);
  const bulge = cells.filter(
    (index) => offsetOf(field, index) > Math.max(leastBulge, 3 * digit[index]!) && isLevel(index),
  );
  const isInLine = (index: number): boolean => Math.abs(offsetOf(field, index)) + digit[index]! < leastBulge / 2;
  if (bulge.length < steadyCells || cells.filter(isInLine).length < steadyCells) return [];
  // It goes on for as far as it has not faded out.
  const isRaised = (index: number): boolean => offsetOf(field, index) > Math.max(leastBulge / 5, digit[index]!);
  return clustersOf(grid, cells.filter(isRaised))
    .filter((run) => run.some((index) => bulge.includes(index)))
    .flat();
}
