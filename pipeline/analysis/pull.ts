import type { RatingTable } from "../model/rating-table.js";
import { kwPerUnit } from "./comparison.js";
import { columnOf, gridOf, rowOf } from "./grid.js";
import { impliedPitchMm } from "./header.js";
import { median, memoize, range, sampleOf } from "./statistics.js";

export function beltSpeedMps(rpm: number, teeth: number, pitchMm: number): number {
  return (rpm * teeth * pitchMm) / 60_000;
}

/** The table's usual pull per mm of width, and the pitch that it goes with; undefined without unit, width or pitch. */
export const usualPull = memoize((table: RatingTable): { newtonsPerMm: number; pitchMm: number } | undefined => {
  const [pitchMm, widthMm] = [table.profiles[0]?.pitchMm ?? impliedPitchMm(table), table.width?.value];
  if (!pitchMm || !widthMm) return undefined;
  const grid = gridOf(table);
  const pulls = sampleOf(range(grid.values.length), 41).map((index) => {
    const [rpm, teeth] = [grid.rpm[rowOf(grid, index)]!, grid.teeth[columnOf(grid, index)]!];
    return (1000 * grid.values[index]! * kwPerUnit(table, rpm)) / beltSpeedMps(rpm, teeth, pitchMm);
  });
  const newtonsPerMm = median(pulls.filter(Number.isFinite)) / widthMm;
  return newtonsPerMm > 0 ? { newtonsPerMm, pitchMm } : undefined;
});
