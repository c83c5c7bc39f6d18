import type { Cell } from "./cell.js";

/** The filled cells of a row beyond the last of `width` columns. */
export function surplusOf(cells: readonly Cell[], width: number): Cell[] {
  return cells.slice(width).filter(({ text }) => text !== "");
}

/** Whether a row's values may stand in the wrong columns. Values that errata withhold no longer count. */
export function isRagged(cells: readonly Cell[], width: number): boolean {
  return surplusOf(cells, cells.length < width ? 0 : width).length > 0;
}
