import { columnOf, neighbourOf, rowOf, type Grid } from "./grid.js";

/** Splits cells into groups that touch, diagonally too. */
export function clustersOf(grid: Grid, indices: Iterable<number>, reach = 1): number[][] {
  const left = new Set(indices);
  const clusters: number[][] = [];
  for (const start of left) {
    left.delete(start);
    const cluster = [start];
    for (const index of cluster) {
      for (let rows = -reach; rows <= reach; rows++) {
        for (let columns = -reach; columns <= reach; columns++) {
          const next = neighbourOf(grid, index, rows, columns);
          if (left.delete(next)) cluster.push(next);
        }
      }
    }
    clusters.push(cluster.sort((a, b) => a - b));
  }
  return clusters;
}

/** Joins parts whose rows touch, in the order of speed or as printed: motor speeds stand apart in print. */
export function joinTouching<Part>(
  grid: Grid,
  parts: readonly Part[],
  cellsOf: (part: Part) => readonly number[],
): Part[][] {
  const printedAt = new Map(grid.table.rows.map((row, at) => [row, at]));
  const outlines = new Map(
    parts.map((part) => {
      const rows = [...new Set(cellsOf(part).map((index) => rowOf(grid, index)))];
      return [part, { rows, columns: new Set(cellsOf(part).map((index) => columnOf(grid, index))) }];
    }),
  );
  const areNext = (a: number, b: number): boolean =>
    Math.abs(a - b) === 1 || Math.abs(printedAt.get(grid.rows[a]!)! - printedAt.get(grid.rows[b]!)!) === 1;
  const touch = (a: Part, b: Part): boolean => {
    const [first, second] = [outlines.get(a)!, outlines.get(b)!];
    return (
      [...first.columns].some((column) => second.columns.has(column)) &&
      first.rows.some((row) => second.rows.some((other) => areNext(row, other)))
    );
  };
  const left = new Set(parts);
  const groups: Part[][] = [];
  for (const start of left) {
    left.delete(start);
    const group = [start];
    for (const part of group) for (const other of left) if (touch(part, other) && left.delete(other)) group.push(other);
    groups.push(group);
  }
  return groups;
}
