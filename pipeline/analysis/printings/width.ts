import type { RatingTable } from "../../model/rating-table.js";

/** Ratings grow a little faster than width, as a belt's edges carry less: GB/T 11362 formula (9), JB/T 7512.3 (9). */
export const widthExponent = 1.14;

/** What a table's ratings are multiplied by to hold for another width; NaN when it has no reference width. */
export function widthFactorOf(table: RatingTable, widthMm: number): number {
  return (widthMm / (table.width?.value ?? NaN)) ** widthExponent;
}
