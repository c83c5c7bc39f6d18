import {
  compareTables,
  disputesIn,
  expectedPower,
  kwPerUnit,
  printingGroups,
  type Comparison,
  type Side,
} from "../../analysis/printings/index.js";
import { explainDifferences, nameOf, type Reference } from "../../analysis/diagnose/index.js";
import { labelsOf } from "../../analysis/grid/index.js";
import type { RatingTable } from "../../model/rating-table.js";
import type { Sources } from "../../model/sources.js";
import { listOf, roughly } from "../../model/wording.js";
import { defineRule, type Report } from "../define.js";
import { sourceNameOf } from "./tables.js";

/** The other printing as a reference for one side, in that side's unit and width. */
function otherPrinting(comparison: Comparison, side: Side, sources: Sources): Reference {
  const { grids, factor, drift, repeatsDigits } = comparison;
  const [grid, other] = side === 0 ? grids : [grids[1], grids[0]];
  const name = `the same data in ${sourceNameOf(sources, other.table)}`;
  return {
    gives: `${name} ${repeatsDigits ? "has" : "gives"}`,
    name,
    isExact: true,
    expect(index) {
      const { rpm, teeth } = labelsOf(grid, index);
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
    "neighbours worse. A difference that grows gradually from cell to cell is a revision, and no fault.",
  options: {},
  *check(sources) {
    for (const group of printingGroups(sources)) yield recognition(group, sources);
    for (const { comparison, side, indices } of disputesIn(sources)) {
      const grid = comparison.grids[side];
      for (const diagnosis of explainDifferences(grid, indices, otherPrinting(comparison, side, sources))) {
        yield { ...diagnosis, table: grid.table, profile: nameOf(grid.table) };
      }
    }
  },
});
