import type { Cell } from "../../model/cell.js";
import type { Sources } from "../../model/sources.js";
import { undisputedNeighbours, unease } from "../surface/index.js";
import { agreeingCount, compareTables, differenceAt, expectedPower, type Comparison } from "./comparison.js";
import { mismatchCost } from "../diagnose/index.js";
import { clustersOf, neighbourOf } from "../grid/index.js";
import { isSameData, partnersIn, printingGroups } from "./printings.js";
import { memoize } from "../../common/memoize.js";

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

/** Leaves out small differences that build up gradually in both directions, as a revision's do. A slip is abrupt. */
function differingCells(comparison: Comparison): number[] {
  const { cells, grids, first, second, partners } = comparison;
  if (agreeingCount(comparison, cells) === cells.length) return [];
  const differences = new Float64Array(grids[0].values.length).fill(NaN);
  let fastest = 0;
  for (const cell of cells) {
    differences[cell] = differenceAt(comparison, cell);
    fastest = Math.max(fastest, first.fling[cell]!);
  }
  // Looks past the next cell too, which may have a fault of its own.
  const buildsUp = (index: number, rows: number, columns: number): boolean =>
    [1, -1, 2, -2].some((way) => {
      const step = differences[index]! - differences[neighbourOf(grids[0], index, way * rows, way * columns)]!;
      return Math.abs(step) <= 0.4 + 0.6 * Math.abs(differences[index]!);
    });
  return cells.filter((index) => {
    if (Math.abs(differences[index]!) <= 1) return false;
    const fling = first.fling[index]!;
    const share = Math.abs(first.kw[index]! / expectedPower(comparison, second.kw[partners[index]!]!, fling) - 1);
    return !(
      share < (comparison.repeatsDigits ? 0 : revisionShare) + (fastRevisionShare * fling) / fastest &&
      buildsUp(index, 1, 0) &&
      buildsUp(index, 0, 1)
    );
  });
}

/** Gives each differing cell to the table in which it sits worse; where that is unclear, its whole cluster decides. */
function apportion({ grids, partners }: Comparison, differing: readonly number[]): [number[], number[]] {
  const indexIn = (side: Side, cell: number): number => (side === 0 ? cell : partners[cell]!);
  const neighbours = bothSides.map((side) =>
    undisputedNeighbours(
      grids[side],
      differing.map((cell) => indexIn(side, cell)),
    ),
  );
  const uneaseIn = (side: Side, cell: number): number => unease(grids[side], indexIn(side, cell), neighbours[side]!);
  const wrong: [number[], number[]] = [[], []];
  for (const cluster of clustersOf(grids[0], differing)) {
    const leanings = cluster.map((cell) => uneaseIn(0, cell) - uneaseIn(1, cell));
    const total = leanings.reduce((sum, leaning) => sum + leaning);
    cluster.forEach((cell, k) => {
      const side = (Math.abs(leanings[k]!) > 0.8 * mismatchCost ? leanings[k]! : total) >= 0 ? 0 : 1;
      wrong[side].push(indexIn(side, cell));
    });
  }
  return wrong;
}

export const disputesIn = memoize((sources: Sources): Dispute[] =>
  printingGroups(sources)
    .flatMap((group) =>
      group.flatMap((table, k) => partnersIn(group.slice(0, k)).map((partner) => compareTables(table, partner))),
    )
    .filter(isSameData)
    // A printing that repeats the digits gives the better suggestion, so it speaks first.
    .sort((a, b) => Number(b.repeatsDigits) - Number(a.repeatsDigits))
    .flatMap((comparison) => {
      const differing = differingCells(comparison);
      const wrong = differing.length > 0 ? apportion(comparison, differing) : [];
      return bothSides.flatMap((side) => (wrong[side]?.length ? { comparison, side, indices: wrong[side] } : []));
    }),
);

/** Every cell that another printing shows to be wrong. */
export const refutedCells = memoize((sources: Sources): ReadonlySet<Cell | undefined> => {
  const cellsOf = ({ comparison, side, indices }: Dispute): (Cell | undefined)[] =>
    indices.map((index) => comparison.grids[side].cells[index]);
  return new Set(disputesIn(sources).flatMap(cellsOf));
});
