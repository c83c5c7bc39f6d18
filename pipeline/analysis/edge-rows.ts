import type { Field } from "./field.js";
import { isRated, rowIndices, rowOf } from "./grid.js";
import { range, shareOf } from "./statistics.js";

/** Makers lower no row by more than this share of the pull of the row before. */
const deepestDive = Math.log(0.4);

/**
 * Makers bend the ends of a table in ways that its middle does not foretell: they cap the pull at the lowest speed,
 * or let the fastest rows dive. Such rows are smooth in themselves, and lower than the trend, so they harm no drive.
 */
export function isBentEdge(field: Field, smoothAlongTeeth: Uint8Array, row: number): boolean {
  const { grid, logPull, speedAxis, digit } = field;
  const width = grid.teeth.length;
  const holdsFor = (line: number, test: (index: number) => boolean): boolean => {
    const cells = rowIndices(grid, line).filter((index) => isRated(grid, index));
    return shareOf(cells, test) >= 0.7 && shareOf(cells, (index) => smoothAlongTeeth[index] === 1) >= 0.4;
  };
  const slopeTo = (index: number): number => {
    const line = rowOf(grid, index);
    return (logPull[index]! - logPull[index - width]!) / (speedAxis[line]! - speedAxis[line - 1]!);
  };
  if (row === 0) {
    return holdsFor(
      0,
      (index) =>
        logPull[index]! >= logPull[index + width]! - digit[index]! &&
        slopeTo(index + width) > slopeTo(index + 2 * width),
    );
  }
  const dives = (index: number): boolean =>
    grid.values[index]! < grid.values[index - width]! &&
    slopeTo(index) < slopeTo(index - width) &&
    logPull[index]! - logPull[index - width]! > deepestDive;
  const lastRow = rowOf(
    grid,
    grid.values.findLastIndex((value) => value > 0),
  );
  // One odd last row could be mislabelled or shifted; a dive takes two.
  const first = Math.min(row, lastRow - 1);
  return row > lastRow - 5 && range(lastRow - first + 1).every((k) => holdsFor(first + k, dives));
}
