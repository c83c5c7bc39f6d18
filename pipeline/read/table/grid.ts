import { makeCell, type Cell } from "../../model/cell.js";
import { InputError, placeOf, type Place } from "../../model/place.js";
import { limits } from "../limits.js";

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

const limitedThings = { rows: "rows", columns: "columns", cells: "cells", cellCharacters: "characters in a cell" };

export function overLimit(at: Place | string, limit: keyof typeof limitedThings): InputError {
  return new InputError(at, `The table is larger than the limit of ${limits[limit]} ${limitedThings[limit]}.`);
}

/** Cuts each line of a text into cells, and stops as soon as a limit is passed. */
export function cutLines(text: string, file: string, cut: (line: string, start: Place) => Row): Row[] {
  let cells = 0;
  return text
    .trimEnd()
    .split("\n", limits.rows + 1)
    .map((line, index) => {
      const start = { file, line: index + 1, column: 1 };
      if (index >= limits.rows) throw overLimit(start, "rows");
      const row = cut(line, start);
      cells += row.length;
      if (cells > limits.cells) throw overLimit(start, "cells");
      return row;
    });
}

/** Turns offsets into places. Offsets must come in rising order, which keeps the work linear. */
export function locator(text: string, start: Place): (offset: number) => Place {
  const { file } = start;
  const hasPairs = /[\uDC00-\uDFFF]/.test(text);
  let { line, column } = start;
  let reached = 0;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    while (lineEnd >= 0 && lineEnd < offset) {
      line++;
      column = 1;
      reached = lineEnd + 1;
      lineEnd = text.indexOf("\n", reached);
    }
    column += hasPairs ? [...text.slice(reached, offset)].length : offset - reached;
    reached = offset;
    return { file, line, column };
  };
}
