import { fieldOf, gridOf, type Grid } from "../../pipeline/analysis/grid/index.js";
import { makeCell } from "../../pipeline/model/cell.js";
import type { RatingTable } from "../../pipeline/model/rating-table.js";
import { sheetOf, usualSpeeds, usualTeeth, type Sheet } from "../support/tables.js";

export type Rate = (rpm: number, teeth: number) => number;

/** Small pulleys lose by bending, so this table does not follow belt speed and only its surface can tell. */
export const power: Rate = (rpm, teeth) =>
  ((rpm * teeth) / 2000) * (1 - 4 / teeth - 0.06 * Math.log((rpm * teeth) / 2e5) - ((rpm * teeth) / 3e5) ** 2);

export const print = (rate: Rate, digits = 2) =>
  sheetOf(usualSpeeds, usualTeeth, (rpm, teeth) => rate(rpm, teeth).toFixed(digits));

/** A sheet as a table, with no reader between. */
export function tableOf({ speeds, teeth, cells }: Sheet): RatingTable {
  const cellAt = (line: number, column: number, text: string) => makeCell({ file: "table.csv", line, column }, text);
  return {
    id: "table",
    file: "table.csv",
    profiles: [],
    assumptions: [],
    columns: teeth.map((text, column) => ({ teeth: cellAt(1, column + 2, text) })),
    rows: cells.map((row, at) => ({
      rpm: cellAt(at + 2, 1, speeds[at]),
      cells: row.map((text, column) => cellAt(at + 2, column + 2, text)),
    })),
  };
}

export const gridFrom = (sheet: Sheet) => gridOf(tableOf(sheet));
export const fieldFrom = (sheet: Sheet) => fieldOf(gridFrom(sheet));

export const indexAt = ({ rpm, teeth }: Grid, speed: number, count: number) =>
  rpm.indexOf(speed) * teeth.length + teeth.indexOf(count);
