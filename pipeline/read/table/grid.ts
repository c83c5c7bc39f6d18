import { makeCell, type Cell } from "../../model/cell.js";
import { placeOf, type Place } from "../../model/place.js";
import { limits, overLimit } from "../limits.js";

export type Row = readonly Cell[];

/** A file cut into cells, before anything is known of their meaning. Titles and notes are still in it. */
export interface Grid {
  readonly file: string;
  readonly form: "commas" | "delimited" | "spaced" | "workbook";
  readonly rows: readonly Row[];
}

/** A header and the rows under it. Each starts with its label, so the header starts with the corner cell. */
export interface Block {
  readonly header: Row;
  readonly rows: readonly Row[];
}

export function gridCell(at: Place, text: string): Cell {
  if (text.length > limits.cellCharacters) throw overLimit(at, "cellCharacters");
  return makeCell(at, text);
}

export function withText(cell: Cell, text: string): Cell {
  return text === cell.text ? cell : makeCell(cell, text);
}

export function isFilled(cell: Cell): boolean {
  return cell.text !== "";
}

/** The row's length without the empty cells at its end. */
export function filledLength(row: Row): number {
  return row.findLastIndex(isFilled) + 1;
}

/** Fills a row up to `length` with empty cells, placed just after its last one. */
export function padded(row: Row, length: number): Row {
  const last = row.at(-1);
  if (!last || row.length >= length) return row;
  const blank = makeCell({ ...placeOf(last), column: last.column + [...last.text].length }, "");
  return [...row, ...Array<Cell>(length - row.length).fill(blank)];
}

export function mostOf<Item>(items: readonly Item[], test: (item: Item, index: number) => boolean): boolean {
  return 2 * items.filter(test).length > items.length;
}

export { overLimit };
