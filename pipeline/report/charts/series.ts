export type Point = readonly [x: number, y: number];

/** The points that items give, by rising x. An item that lacks either number gives none. */
export function pointsOf<Item>(
  items: readonly Item[],
  read: (item: Item, index: number) => readonly [number | undefined, number | undefined],
): Point[] {
  const points = items
    .map(read)
    .filter((point): point is Point => Number.isFinite(point[0]) && Number.isFinite(point[1]));
  return points.sort((a, b) => a[0] - b[0]);
}

/** Reads a curve between its points; undefined beyond its ends. */
export function interpolate(points: readonly Point[], x: number): number | undefined {
  const index = points.findIndex((point) => point[0] >= x);
  const [before, after] = [points[index - 1], points[index]];
  if (after?.[0] === x) return after[1];
  return before && after && before[1] + ((after[1] - before[1]) * (x - before[0])) / (after[0] - before[0]);
}
