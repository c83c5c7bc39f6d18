import { decimalsOf } from "../../pipeline/model/cell.js";
import type { Sheet } from "../support/tables.js";
import { pickSlips, type Random } from "./slips.js";

/** Spoils a sheet in place. Gives the spoilt cells as "row/column", or nothing when the spot does not suit. */
type Spoil = (sheet: Sheet, row: number, column: number, random: Random) => string[] | undefined;

export interface BroadFault {
  cause?: string;
  spoil: Spoil;
}

const isSharp = (text: string | undefined) => Number(text?.replace(".", "")) >= 100;
const span = (from: number, length: number) => Array.from({ length }, (_, k) => from + k);

function shiftLeft({ cells }: Sheet, rows: number[], column: number) {
  if (!rows.every((row) => span(column, 6).every((at) => isSharp(cells[row]?.[at])))) return undefined;
  const places = rows.flatMap((row) => span(column, cells[row].length - column).map((at) => `${row}/${at}`));
  for (const row of rows) cells[row] = [...cells[row].toSpliced(column, 1), ""];
  return places;
}

/** Every cell of the rows from this one on. */
const rowsFrom = ({ cells }: Sheet, first: number) =>
  cells.flatMap((row, at) => (at < first ? [] : row.map((_, column) => `${at}/${column}`)));

const columnsFrom = ({ cells }: Sheet, first: number) =>
  cells.flatMap((row, at) => span(first, row.length - first).map((column) => `${at}/${column}`));

/** Takes a speed or a row of ratings out, and cuts the other list to length. Three rows or more are left to slide. */
const slidRows = (lost: "speeds" | "cells"): BroadFault => ({
  cause: "slid rows",
  spoil(sheet, row) {
    if (!sheet.cells[row + 3]?.some(Boolean)) return undefined;
    sheet[lost].splice(row, 1);
    sheet[lost === "speeds" ? "cells" : "speeds"].pop();
    return rowsFrom(sheet, row);
  },
});

/** Pastes each row anew. Half of the time the fault is in the first column; a last column left empty may be cut off. */
const slidColumns = (paste: (row: string[], column: number) => string[]): BroadFault => ({
  cause: "slid columns",
  spoil(sheet, _, anyColumn, random) {
    const column = random() < 0.5 ? 0 : anyColumn;
    if (column + 3 >= sheet.teeth.length) return undefined;
    const pasted = sheet.cells.map((row) => paste(row, column));
    if (pasted[0].length < sheet.teeth.length && random() < 0.5) sheet.teeth.pop();
    sheet.cells = pasted.map((row) => sheet.teeth.map((_, at) => row[at] ?? ""));
    return columnsFrom(sheet, column);
  },
});

export const broadFaults: Record<string, BroadFault> = {
  "two slips side by side": {
    spoil({ cells }, row, column, random) {
      const [rows, columns] = random() < 0.5 ? [2, 1] : [1, 2];
      const patch = span(row, rows).map((at) => cells[at]?.slice(column, column + columns) ?? []);
      if (patch.flat().filter(isSharp).length < 2) return undefined;
      return pickSlips(patch, 2, random).map((slip) => {
        cells[row + slip.row][column + slip.column] = slip.typed;
        return `${row + slip.row}/${column + slip.column}`;
      });
    },
  },
  "shifted row": { cause: "shifted row", spoil: (sheet, row, column) => shiftLeft(sheet, [row], column) },
  "four shifted rows": { cause: "shifted row", spoil: (sheet, row, column) => shiftLeft(sheet, span(row, 4), column) },
  "mislabelled row": {
    cause: "mislabelled row",
    spoil({ speeds, cells }, row, _, random) {
      const label = String(Math.round(Number(speeds[row]) * [0.1, 10, 0.87, 1.13][Math.floor(random() * 4)]));
      if (speeds.includes(label) || cells[row].filter(isSharp).length < 5) return undefined;
      speeds[row] = label;
      return cells[row].map((_, column) => `${row}/${column}`);
    },
  },
  "mislabelled column": {
    cause: "mislabelled column",
    spoil({ teeth, cells }, _, column, random) {
      const label = String(Number(teeth[column]) + [-2, -1, 1, 2][Math.floor(random() * 4)]);
      if (teeth.includes(label)) return undefined;
      teeth[column] = label;
      return cells.map((_, row) => `${row}/${column}`);
    },
  },
  "a speed label lost": slidRows("speeds"),
  "a speed label too many": slidRows("cells"),
  "a column missed": slidColumns((row, column) => row.toSpliced(column, 1)),
  "a column doubled": slidColumns((row, column) => row.toSpliced(column, 0, row[column])),
  "block out of scale": {
    cause: "block out of scale",
    spoil({ cells }, row, column, random) {
      const places = span(row, 4).flatMap((r) => span(column, 4).map((c) => [r, c]));
      if (!places.every(([r, c]) => cells[r]?.[c])) return undefined;
      const power = random() < 0.5 ? 1 : -1;
      for (const [r, c] of places) {
        cells[r][c] = (Number(cells[r][c]) * 10 ** power).toFixed(Math.max(0, decimalsOf(cells[r][c]) - power));
      }
      return places.map((place) => place.join("/"));
    },
  },
};
