import { beltSpeedMs } from "../../engine/geometry.js";
import type { RatingTable } from "../../model/rating-table.js";
import { kwPerUnit } from "./comparison.js";
import { gridOf, impliedPitchMm, labelsOf } from "../grid/index.js";
import { range, sampleOf } from "../../common/collections.js";
import { memoize } from "../../common/memoize.js";
import { median } from "../../common/statistics.js";

/** The table's usual pull per mm of width, and the pitch that it goes with; undefined without unit, width or pitch. */
export const usualPull = memoize((table: RatingTable): { newtonsPerMm: number; pitchMm: number } | undefined => {
  const [pitchMm, widthMm] = [table.profiles[0]?.pitchMm ?? impliedPitchMm(table), table.width?.value];
  if (!pitchMm || !widthMm) return undefined;
  const grid = gridOf(table);
  const pulls = sampleOf(range(grid.values.length), 41).map((index) => {
    const { rpm, teeth } = labelsOf(grid, index);
    return (1000 * grid.values[index]! * kwPerUnit(table, rpm)) / beltSpeedMs(teeth, pitchMm, rpm);
  });
  const newtonsPerMm = median(pulls.filter(Number.isFinite)) / widthMm;
  return newtonsPerMm > 0 ? { newtonsPerMm, pitchMm } : undefined;
});
