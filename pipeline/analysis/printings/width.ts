import type { RatingTable } from "../../model/rating-table.js";

/** Ratings grow a little faster than width, as a belt's edges carry less: GB/T 11362 formula (9), JB/T 7512.3 (9). */
export const widthExponent = 1.14;

/** The most width that makers' width factors write off for the edges, as a share of the pitch. */
const edgesPerPitch = 0.75;

/** What a table's ratings are multiplied by to hold for another width; NaN when it has no reference width. */
export function widthFactorOf(table: RatingTable, widthMm: number): number {
  return (widthMm / (table.width?.value ?? NaN)) ** widthExponent;
}

/** What one belt can carry at a width over what it can at another: from in proportion, to with its edges idle. */
export function widthFactorRange(widthMm: number, otherMm: number, pitchMm = Infinity): [least: number, most: number] {
  const edgesMm = Math.min(edgesPerPitch * pitchMm, widthMm / 2, otherMm / 2);
  const share = widthMm / otherMm;
  const factors = [share, share ** widthExponent, (widthMm - edgesMm) / (otherMm - edgesMm)];
  return [Math.min(...factors), Math.max(...factors)];
}
