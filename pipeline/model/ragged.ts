import type { Cell } from "./cell.js";

/** What a row holds beyond the last of its table's columns. */
export function surplusOf(cells: readonly Cell[], columns: number): Cell[] {
  return cells.slice(columns).filter(({ text }) => text !== "");
}

/** Whether a row is too short or too long, so that its values may stand under the wrong heading. */
export function isRagged(cells: readonly Cell[], columns: number): boolean {
  return cells.length < columns || surplusOf(cells, columns).length > 0;
}
