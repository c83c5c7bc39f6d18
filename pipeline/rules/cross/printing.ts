import { undisputedNeighbours, unease } from "../../analysis/arbitrate.js";
import { compareTables, differenceOf, expectedPower, kwPerUnit, type CommonCell, type Comparison } from "../../analysis/comparison.js";
import { mismatchCost, nameOf, type Reference } from "../../analysis/diagnosis.js";
import { explainDifferences } from "../../analysis/explain.js";
import { clustersOf, columnOf, rowOf } from "../../analysis/grid.js";
import { isSameData, partnersIn, printingGroups } from "../../analysis/printings.js";
import type { RatingTable } from "../../model/rating-table.js";
import type { Sources } from "../../model/sources.js";
import { listOf, roughly } from "../../model/wording.js";
import { defineRule, type Report } from "../define.js";
import { sourceNameOf } from "./tables.js";

type Side = 0 | 1;
const bothSides: readonly Side[] = [0, 1];

/** Gives each differing cell to the table in which it sits worse; where that is unclear, its whole cluster decides. */
function apportion({ grids }: Comparison, differing: readonly CommonCell[]): [number[], number[]] {
  const neighbours = bothSides.map((side) => undisputedNeighbours(grids[side], differing.map(({ indices }) => indices[side])));
  const byIndex = new Map(differing.map((cell) => [cell.indices[0], cell]));
  const wrong: [number[], number[]] = [[], []];
  for (const cluster of clustersOf(grids[0], byIndex.keys())) {
    const cells = cluster.map((index) => byIndex.get(index)!);
    const leanings = cells.map(({ indices }) => unease(grids[0], indices[0], neighbours[0]!) - unease(grids[1], indices[1], neighbours[1]!));
    const total = leanings.reduce((sum, leaning) => sum + leaning);
    cells.forEach(({ indices }, k) => {
      const side = (Math.abs(leanings[k]!) > 0.8 * mismatchCost ? leanings[k]! : total) >= 0 ? 0 : 1;
      wrong[side].push(indices[side]);
    });
  }
  return wrong;
}

/** The other printing as a reference for one side, in that side's unit and width. */
function otherPrinting(comparison: Comparison, side: Side, sources: Sources): Reference {
  const { grids, factor, drift, repeatsDigits } = comparison;
  const [grid, other] = side === 0 ? grids : [grids[1], grids[0]];
  const name = `the same data in ${sourceNameOf(sources, other.table)}`;
  return {
    gives: `${name} ${repeatsDigits ? "has" : "gives"}`,
    name,
    expect(index) {
      const [rpm, teeth] = [grid.rpm[rowOf(grid, index)]!, grid.teeth[columnOf(grid, index)]!];
      const [row, column] = [other.rpm.indexOf(rpm), other.teeth.indexOf(teeth)];
      const printed = row < 0 || column < 0 ? NaN : other.values[row * other.teeth.length + column]!;
      const [power, fling] = [printed * kwPerUnit(other.table, rpm), (rpm * teeth) ** 3];
      const own = side === 0 ? expectedPower(comparison, power, fling) : (power - drift * fling) / factor;
      const value = own / kwPerUnit(grid.table, rpm);
      if (!(value > 0)) return undefined;
      const rounding = Math.max(other.lastDigit(printed) / printed, grid.lastDigit(value) / value);
      return { value, spread: rounding * (repeatsDigits ? 0.3 : 0.6) };
    },
  };
}

function* differences(comparison: Comparison, sources: Sources, tolerance: number): Iterable<Report> {
  const differing = comparison.cells.filter((cell) => differenceOf(comparison, cell) > tolerance);
  if (differing.length === 0) return;
  const wrong = apportion(comparison, differing);
  for (const side of bothSides) {
    const grid = comparison.grids[side];
    for (const diagnosis of explainDifferences(grid, wrong[side], otherPrinting(comparison, side, sources))) {
      yield { ...diagnosis, table: grid.table, profile: nameOf(grid.table) };
    }
  }
}

function recognition(group: readonly RatingTable[], sources: Sources): Report {
  const [first, ...others] = group as [RatingTable, ...RatingTable[]];
  const names = others.map((table) => {
    const factor = roughly(compareTables(table, first).factor);
    return `${sourceNameOf(sources, table)}${factor === "1" ? "" : ` (${factor} ×, each at its own width)`}`;
  });
  const message = `${nameOf(first)}: the data in ${sourceNameOf(sources, first)} is printed again in ${listOf(names)}, so they check each other.`;
  return { at: first.columns[0]!.teeth, table: first, profile: nameOf(first), message, note: true };
}

export const printing = defineRule({
  id: "cross/printing",
  scope: "sources",
  severity: "error",
  summary: "Two printings of the same data differ.",
  description:
    "Tables of one profile whose cells agree to their rounding, as they stand or after one factor, are printings " +
    "of the same data; a note says so. A cell that then differs is a fault of the table in which it fits its " +
    "neighbours worse. `tolerance` multiplies the difference that rounding can explain.",
  options: { tolerance: 1 },
  *check(sources, { tolerance }) {
    for (const group of printingGroups(sources)) {
      yield recognition(group, sources);
      const comparisons = group
        .flatMap((table, k) => partnersIn(group.slice(0, k)).map((partner) => compareTables(table, partner)))
        .filter(isSameData);
      // A printing that repeats the digits gives the better suggestion, so it speaks first.
      comparisons.sort((a, b) => Number(b.repeatsDigits) - Number(a.repeatsDigits));
      for (const comparison of comparisons) yield* differences(comparison, sources, tolerance);
    }
  },
});
