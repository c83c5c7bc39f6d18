import { groupBy } from "../../common/collections.js";
import { memoize } from "../../common/memoize.js";
import type { Cell } from "../../model/cell.js";
import type { Sources } from "../../model/sources.js";
import { mismatchCost } from "../diagnose/index.js";
import { clustersOf, columnOf, neighbourOf, type Grid } from "../grid/index.js";
import { undisputedNeighbours, unease } from "../surface/index.js";
import { differenceOf, expectedPower, type Comparison } from "./comparison.js";
import { pairAt, partnerOf, sharedCells } from "./overlap.js";
import { comparisonsIn, isSameData, printingGroups } from "./printings.js";

export type Side = 0 | 1;
const bothSides: readonly Side[] = [0, 1];

/** The cells that one side of a comparison has wrong. */
export interface Dispute {
  readonly comparison: Comparison;
  readonly side: Side;
  readonly indices: readonly number[];
}

/** Revisions that do not repeat the digits differ by up to this share; any do by the second at top belt speed. */
const revisionShare = 0.01;
const fastRevisionShare = 0.1;
/** A table that is worked out anew strays further from its model at the edges than its usual scatter. */
const slipInScatters = 4;
/** Printings copy each other's misprints, so being outvoted weighs less than plainly not fitting one's neighbours. */
const outvotedCost = mismatchCost / 2;

/** A table that is worked out anew may rate some pulleys, such as the smallest, in another way altogether. */
function revisedColumns(grid: Grid, cells: readonly number[], differing: readonly number[]): number[] {
  const shared = groupBy(cells, (index) => columnOf(grid, index));
  const byColumn = [...groupBy(differing, (index) => columnOf(grid, index))];
  return byColumn.flatMap(([column, own]) => (own.length > shared.get(column)!.length / 3 ? column : []));
}

/** Leaves out small differences that build up gradually in both directions, as a revision's do. A slip is abrupt. */
const differingCells = memoize((comparison: Comparison): number[] => {
  const [own, other] = comparison.grids;
  const differenceAt = (index: number): number => differenceOf(comparison, pairAt(comparison, index));
  const isRepeated = (index: number): boolean =>
    comparison.repeatsDigits && own.values[index] === other.values[partnerOf(comparison, index)];
  const cells = sharedCells(comparison);
  const differing = cells.filter((index) => !isRepeated(index) && Math.abs(differenceAt(index)) > 1);
  if (differing.length === 0) return [];

  const revised = comparison.scatter > 0 ? revisedColumns(own, cells, differing) : [];
  const width = own.teeth.length;
  const fastest = cells.reduce(
    (most, at) => Math.max(most, own.rpm[Math.floor(at / width)]! * own.teeth[at % width]!),
    0,
  );
  // Looks past the next cell too, which may have a fault of its own.
  const buildsUp = (index: number, rows: number, columns: number): boolean =>
    [1, -1, 2, -2].some((way) => {
      const step = differenceAt(index) - differenceAt(neighbourOf(own, index, way * rows, way * columns));
      return Math.abs(step) <= 0.4 + 0.6 * Math.abs(differenceAt(index));
    });
  return differing.filter((index) => {
    const { first, second, fling } = pairAt(comparison, index);
    const share = Math.abs(first / expectedPower(comparison, second, fling) - 1);
    const revision = (comparison.repeatsDigits ? 0 : revisionShare) + (fastRevisionShare * fling) / fastest ** 3;
    if (revised.includes(columnOf(own, index)) || share < slipInScatters * comparison.scatter) return false;
    return !(share < revision && buildsUp(index, 1, 0) && buildsUp(index, 0, 1));
  });
});

function indexIn(comparison: Comparison, side: Side, index: number): number {
  return side === 0 ? index : partnerOf(comparison, index);
}

function cellIn(comparison: Comparison, side: Side, index: number): Cell | undefined {
  return comparison.grids[side].cells[indexIn(comparison, side, index)];
}

/** For each differing cell, how much worse it sits in the first table than in the second. */
const leaningsOf = memoize((comparison: Comparison): Map<number, number> => {
  const differing = differingCells(comparison);
  const [first = [], second = []] = bothSides.map((side) => {
    const indices = differing.map((index) => indexIn(comparison, side, index));
    const neighbours = undisputedNeighbours(comparison.grids[side], indices);
    return indices.map((index) => unease(comparison.grids[side], index, neighbours));
  });
  return new Map(differing.map((index, k) => [index, first[k]! - second[k]!]));
});

/**
 * Gives each differing cell to the table in which it sits worse, or which more printings contradict; where that is
 * unclear, its whole cluster decides.
 */
function apportion(comparison: Comparison, dissentAt: (cell: Cell | undefined) => number): Dispute[] {
  const leaningAt = (index: number): number =>
    leaningsOf(comparison).get(index)! +
    outvotedCost * Math.sign(dissentAt(cellIn(comparison, 0, index)) - dissentAt(cellIn(comparison, 1, index)));
  const wrong: [number[], number[]] = [[], []];
  for (const cluster of clustersOf(comparison.grids[0], differingCells(comparison))) {
    const total = cluster.reduce((sum, index) => sum + leaningAt(index), 0);
    for (const index of cluster) {
      const side = (Math.abs(leaningAt(index)) > 0.8 * mismatchCost ? leaningAt(index) : total) >= 0 ? 0 : 1;
      wrong[side].push(indexIn(comparison, side, index));
    }
  }
  return bothSides.flatMap((side) => (wrong[side].length > 0 ? { comparison, side, indices: wrong[side] } : []));
}

export const disputesIn = memoize((sources: Sources): Dispute[] => {
  const disputed = printingGroups(sources)
    .flatMap(comparisonsIn)
    .filter((comparison) => isSameData(comparison) && differingCells(comparison).length > 0)
    // A printing that repeats the digits gives the better suggestion, so it speaks first.
    .sort((a, b) => Number(b.repeatsDigits) - Number(a.repeatsDigits));
  const contradicted = disputed.flatMap((comparison) =>
    differingCells(comparison).flatMap((index) => bothSides.map((side) => cellIn(comparison, side, index))),
  );
  const dissent = groupBy(contradicted, (cell) => cell);
  return disputed.flatMap((comparison) => apportion(comparison, (cell) => dissent.get(cell)?.length ?? 0));
});

/** Every cell that another printing shows to be wrong. */
export const refutedCells = memoize((sources: Sources): ReadonlySet<Cell | undefined> => {
  const cellsOf = ({ comparison, side, indices }: Dispute): (Cell | undefined)[] =>
    indices.map((index) => comparison.grids[side].cells[index]);
  return new Set(disputesIn(sources).flatMap(cellsOf));
});
