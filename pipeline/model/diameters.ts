import { sampleOf } from "../common/collections.js";
import { memoize } from "../common/memoize.js";
import { median } from "../common/statistics.js";
import type { PrintedTable } from "./rating-table.js";
import { mmPerInch } from "./units.js";

/** Wider than the rounding of printed diameters, and narrower than the 1.6 % between T5 and XL. */
const pitchTolerance = 0.008;
/** 8 mm is all but 0.315 inch, while 9.5 mm must not pass for 0.375. */
const metricPreference = 0.0015;
const mostPulleys = 12;

export function isSamePitch(aMm: number, bMm: number): boolean {
  return Math.abs(aMm / bMm - 1) < pitchTolerance;
}

export interface Pulley {
  readonly teeth: number;
  /** In the table's own unit. */
  readonly diameter: number;
}

export function pulleysOf({ columns }: PrintedTable): Pulley[] {
  return columns.flatMap(({ teeth, diameter }) =>
    teeth.value && diameter?.value ? { teeth: teeth.value, diameter: diameter.value } : [],
  );
}

/**
 * The pitch that a table's diameters show, in their own unit; NaN for none. It is taken from how they grow with the
 * tooth count, which holds for outside diameters too, and by the median, so that a misprint does not move it.
 */
export const shownPitchOf = memoize((table: PrintedTable): number => {
  const pulleys = sampleOf(pulleysOf(table), mostPulleys);
  const slopes: number[] = [];
  for (const small of pulleys) {
    for (const large of pulleys) {
      if (large.teeth > small.teeth) slopes.push((large.diameter - small.diameter) / (large.teeth - small.teeth));
    }
  }
  const pitch = median(slopes) * Math.PI;
  return pitch > 0 ? pitch : NaN;
});

/** Pitches are round in half millimetres or in two-hundredths of an inch; rounding removes the noise of the print. */
export function roundPitch(pitchMm: number): number {
  const metric = Math.round(pitchMm * 2) / 2;
  const imperial = (Math.round((pitchMm / mmPerInch) * 200) * mmPerInch) / 200;
  const miss = (round: number): number => Math.abs(round / pitchMm - 1);
  const nearer = miss(metric) < miss(imperial) + metricPreference ? metric : imperial;
  return Number((isSamePitch(nearer, pitchMm) ? nearer : pitchMm).toPrecision(5));
}
