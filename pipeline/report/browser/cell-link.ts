/** A value's place in a page's grids, counted from 0 in printed order. A rating table has one part. */
export type GridIndex = readonly [part: number, row: number, column: number];

export function rowId(part: number, row: number): string {
  return `row-${part + 1}-${row + 1}`;
}

/** Cells have no id, to keep pages small. A link scrolls to the first one's row, and names them all in its query. */
export function cellLink(path: string, cells: readonly GridIndex[]): string {
  const [first] = cells;
  return first
    ? `${path}?cells=${cells.map((cell) => cell.join(".")).join(",")}#${rowId(first[0], first[1])}`
    : `${path}#grid`;
}

export function linkedCells(search: string): GridIndex[] {
  const listed = new URLSearchParams(search).get("cells") ?? "";
  return Array.from(listed.matchAll(/(\d+)\.(\d+)\.(\d+)/g), ([, part, row, column]) => [
    Number(part),
    Number(row),
    Number(column),
  ]);
}
