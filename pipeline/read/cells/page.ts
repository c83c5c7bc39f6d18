import type { Cell } from "../../model/cell.js";

/** A cell, and how far its edges stand from the left: in points in a PDF, else in characters or columns. */
export interface PlacedCell extends Cell {
  readonly left: number;
  readonly right: number;
  /** A workbook's number in full, where its format shows it rounded. */
  readonly unrounded?: string;
  /** What the user must be told if this cell turns out to be part of a table, such as that its row is hidden. */
  readonly doubt?: string;
}

export interface Line {
  /** From the top of the page, and the height of the type: in points in a PDF, else in lines. */
  readonly top: number;
  readonly height: number;
  /** From left to right. Where a format has columns, its empty cells are here too; elsewhere a cell is a word. */
  readonly cells: readonly PlacedCell[];
}

/**
 * What every format gives: a page or sheet cut into cells, before anything is known of their meaning. Text that is
 * turned on its page is a page of its own, set upright, with the same number.
 */
export interface Page {
  readonly file: string;
  readonly form: "commas" | "delimited" | "spaced" | "workbook" | "pdf";
  /** From 1. Left out where the format has no pages. */
  readonly number?: number;
  /** A workbook's name for it. */
  readonly sheet?: string;
  /** Why some or all of what the page shows could not be read. */
  readonly unread?: string;
  /** From top to bottom. */
  readonly lines: readonly Line[];
}

/** Cells read as one phrase. */
export function joinedText(cells: readonly Pick<Cell, "text">[]): string {
  return cells.map(({ text }) => text).join(" ");
}
