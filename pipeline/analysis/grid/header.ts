import { pitchDiameterMm } from "../../engine/geometry.js";
import { decimalsOf } from "../../model/cell.js";
import type { RatingColumn, RatingTable } from "../../model/rating-table.js";
import { shareOf } from "../../common/collections.js";
import { median } from "../../common/statistics.js";

/** A column whose tooth count and pitch diameter contradict each other. */
export interface HeaderConflict {
  readonly column: RatingColumn;
  readonly expectedMm: number;
  /** The tooth count that the diameter shows, when it is the count that is wrong. */
  readonly teeth?: number;
}

export const diameterToleranceMm = 0.015;

/** The pitch that most of the diameter row implies. It needs no profile, and shows a wrong one. */
export function impliedPitchMm({ columns }: RatingTable): number | undefined {
  const pitches = columns.flatMap(({ teeth, diameter }) =>
    teeth.value && diameter?.value ? [(diameter.value * Math.PI) / teeth.value] : [],
  );
  const agreeing = (pitch: number): number[] => pitches.filter((other) => Math.abs(other / pitch - 1) < 0.005);
  // The median is among the right pitches unless half the row is wrong.
  const largest = agreeing(median(pitches));
  if (largest.length < 3) return undefined;
  // Pitches are round in mm or in inches, and rounding removes the noise of the printed diameters.
  const pitch = median(largest);
  const round = [Math.round(pitch * 2) / 2, Math.round((pitch / 25.4) * 200) * 0.127];
  return round.find((candidate) => Math.abs(candidate / pitch - 1) < 0.001) ?? pitch;
}

/** Compares the two header rows, and decides for each conflict which of the two is wrong. */
export function headerConflicts(table: RatingTable, toleranceMm = diameterToleranceMm): HeaderConflict[] {
  const { columns } = table;
  const pitchMm = impliedPitchMm(table) ?? table.profiles[0]?.pitchMm;
  if (!pitchMm) return [];
  const decimals = median(columns.flatMap(({ diameter }) => (diameter ? decimalsOf(diameter.text) : [])));
  const fits = (teeth: number, diameterMm: number): boolean =>
    Math.abs(pitchDiameterMm(teeth, pitchMm) - diameterMm) <= Math.max(toleranceMm, 0.6 * 10 ** -decimals);
  const shown = columns.map(({ teeth, diameter }) => {
    const count = Math.round(((diameter?.value ?? NaN) * Math.PI) / pitchMm);
    return fits(count, diameter?.value ?? NaN) ? count : (teeth.value ?? NaN);
  });
  const direction =
    shareOf(
      shown.slice(1).map((teeth, index) => teeth - shown[index]!),
      (step) => step < 0,
    ) > 0.5
      ? -1
      : 1;
  const inOrder = (teeth: number, index: number): boolean =>
    !(direction * (teeth - shown[index - 1]!) <= 0) && !(direction * (shown[index + 1]! - teeth) <= 0);

  return columns.flatMap((column, index): HeaderConflict[] => {
    const [teeth, diameterMm] = [column.teeth.value, column.diameter?.value];
    if (!teeth || diameterMm === undefined || fits(teeth, diameterMm)) return [];
    const countIsWrong = shown[index] !== teeth && inOrder(shown[index]!, index);
    return [{ column, expectedMm: pitchDiameterMm(teeth, pitchMm), teeth: countIsWrong ? shown[index] : undefined }];
  });
}
