import { median } from "../../common/statistics.js";
import type { PrintedTable } from "../../model/rating-table.js";
import { mmPerInch } from "../../model/units.js";

/** Wider than the rounding of printed diameters, and narrower than the 1.6 % between T5 and XL. */
const pitchTolerance = 0.008;

export function isSamePitch(aMm: number, bMm: number): boolean {
  return Math.abs(aMm / bMm - 1) < pitchTolerance;
}

/**
 * The pitch that a table's diameters show. It is taken from how they grow with the tooth count, which holds for outside
 * diameters too, and by the median, so that a misprint does not move it.
 */
export function pitchOf({ columns, diameterUnit }: PrintedTable): number | undefined {
  const pulleys = columns.flatMap(({ teeth, diameter }) =>
    teeth.value && diameter?.value ? { teeth: teeth.value, diameter: diameter.value } : [],
  );
  const slopes = pulleys.flatMap((small) =>
    pulleys.flatMap((large) =>
      large.teeth > small.teeth ? (large.diameter - small.diameter) / (large.teeth - small.teeth) : [],
    ),
  );
  const pitchMm = median(slopes) * Math.PI * (diameterUnit === "in" ? mmPerInch : 1);
  if (!(pitchMm > 0)) return undefined;
  // Pitches are round in half millimetres or in two-hundredths of an inch.
  const round = [Math.round(pitchMm * 2) / 2, (Math.round((pitchMm / mmPerInch) * 200) * mmPerInch) / 200];
  return Number((round.find((candidate) => isSamePitch(candidate, pitchMm)) ?? pitchMm).toPrecision(5));
}
