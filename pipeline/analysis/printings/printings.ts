import type { RatingTable } from "../../model/rating-table.js";
import type { Sources } from "../../model/sources.js";
import { agreeingCount, coarsenessAt, compareTables, type Comparison } from "./comparison.js";
import { sampleOf } from "../../common/collections.js";
import { memoize } from "../../common/memoize.js";

/** Coarser cells agree with almost anything. */
const coarsestDigit = 0.02;
const fewestAgreeing = 20;

/**
 * Printings of the same data agree to their rounding, or differ plainly where one has a fault. Similar products
 * show in many near misses instead.
 */
export const isSameData = memoize((comparison: Comparison): boolean => {
  const sharp = sampleOf(comparison.cells, 201).filter((cell) => coarsenessAt(comparison, cell) < coarsestDigit);
  const agreeing = agreeingCount(comparison, sharp);
  if (agreeing < Math.max(fewestAgreeing, sharp.length / 2)) return false;
  const nearMisses = agreeingCount(comparison, sharp, 2.5) - agreeing;
  return nearMisses <= agreeing / 5;
});

function shareProfile(a: RatingTable, b: RatingTable): boolean {
  return a.profiles.some(({ name }) => b.profiles.some((other) => other.name === name));
}

/** Every table, grouped with its other printings. */
export const dataGroups = memoize((sources: Sources): RatingTable[][] => {
  const groups: RatingTable[][] = [];
  for (const table of sources.sources.flatMap(({ ratings }) => ratings)) {
    const group = groups.find((members) =>
      partnersIn(members).some((member) => shareProfile(member, table) && isSameData(compareTables(table, member))),
    );
    if (group) group.push(table);
    else groups.push([table]);
  }
  return groups;
});

/** A few partners are as good as all, and keep the work in step with the number of sources. */
export function partnersIn(members: readonly RatingTable[]): RatingTable[] {
  return members.slice(0, 3);
}

/** The groups of two or more tables that print the same data. */
export function printingGroups(sources: Sources): RatingTable[][] {
  return dataGroups(sources).filter((group) => group.length > 1);
}
