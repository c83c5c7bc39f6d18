import { costOf, mismatchCost, type Reference } from "./diagnosis.js";
import { fieldOf } from "./field.js";
import type { Grid } from "./grid.js";
import { neighboursIn } from "./neighbours.js";
import { surfaceFaults } from "./surface.js";

/** Judges disputed cells by neighbours that are neither disputed nor found faulty. */
export function undisputedNeighbours(grid: Grid, disputed: Iterable<number>): Reference {
  const faulty = new Set(surfaceFaults(grid.table).flatMap(({ blames }) => blames.map(({ cell }) => cell)));
  const trusted = Uint8Array.from(grid.cells, (cell, index) =>
    Number(cell && grid.values[index]! > 0 && !faulty.has(cell)),
  );
  for (const index of disputed) trusted[index] = 0;
  return neighboursIn(fieldOf(grid), trusted);
}

/** How ill a disputed cell sits in its own table. */
export function unease(grid: Grid, index: number, neighbours: Reference): number {
  const expected = neighbours.expect(index);
  return expected ? costOf(grid.values[index]!, expected, 0) : mismatchCost / 4;
}
