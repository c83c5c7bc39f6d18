import { parseNumber } from "../../model/cell.js";
import type { Effect } from "../../model/finding.js";
import type { RatingTable } from "../../model/rating-table.js";
import { isRatingUnit, toKw } from "../../model/units.js";
import { interpolate, pointsOf, type Point } from "../charts/series.js";
import type { Item } from "./entry.js";

/** What a reader finds under a wrong label, over what the corrected table gives at that label. */
function mislabelledRatio(points: readonly Point[], printed: number, right: number): number {
  const [found, due] = [interpolate(points, right), interpolate(points, printed)];
  // Beyond the table's ends, power is taken as proportional to speed and to teeth.
  return found !== undefined && due ? found / due : right / printed;
}

/** How many times the right rating a reader of the uncorrected item takes from the table. */
export function ratioOf(
  { columns, rows }: RatingTable,
  { cell, right = "", header, row = 0, column = 0 }: Item,
): number {
  if (header === "unit") {
    const rpm = rows[0]?.rpm.value ?? NaN;
    return isRatingUnit(cell.printed) && isRatingUnit(right) ? toKw(1, cell.printed, rpm) / toKw(1, right, rpm) : NaN;
  }
  const [was, is] = [parseNumber(cell.printed) ?? NaN, parseNumber(right) ?? NaN];
  switch (header) {
    case undefined:
      return was / is;
    case "width":
      return is / was;
    case "rpm": {
      const middle = (rows[row]?.cells.filter(({ value }) => value).length ?? 0) >> 1;
      return mislabelledRatio(
        pointsOf(rows, ({ rpm, cells }) => [rpm.value, cells[middle]?.value]),
        was,
        is,
      );
    }
    case "teeth": {
      const middle = rows.filter(({ cells }) => cells[column]?.value).at(rows.length >> 2) ?? rows[0];
      return mislabelledRatio(
        pointsOf(columns, ({ teeth }, at) => [teeth.value, middle?.cells[at]?.value]),
        was,
        is,
      );
    }
    default:
      return NaN;
  }
}

/** The worst of several ratios. Any overstatement outweighs every understatement, since only it is unsafe. */
export function worstEffect(ratios: readonly number[]): Effect | undefined {
  const sorted = ratios.filter((ratio) => Number.isFinite(ratio) && ratio >= 0).sort((a, b) => a - b);
  const [least = 1, most = 1] = [sorted[0], sorted.at(-1)];
  if (most > 1) return { direction: "overstates", ratio: most };
  return least < 1 ? { direction: "understates", ratio: least } : undefined;
}
