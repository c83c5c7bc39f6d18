import { effectOf } from "../../model/effect.js";
import { count, listOf } from "../../model/wording.js";
import { arrange, blameAt, cellsOf, isRated, ratedCellsOf, withValues, type Grid } from "../grid/index.js";
import type { Slide } from "../slides/index.js";
import { nameOf, type Diagnosis } from "./diagnosis.js";

/** Where each cell's value has gone; undefined in the line whose ratings are lost. */
function movesOf(grid: Grid, { axis, lines, by }: Slide): [index: number, from: number | undefined][] {
  const cells = lines.map((line) => cellsOf(grid, axis, line));
  return cells.flatMap((own, k) => own.map((index, at): [number, number | undefined] => [index, cells[k - by]?.[at]]));
}

function lostLinesOf({ lines, by }: Slide): readonly number[] {
  return by > 0 ? lines.slice(0, by) : lines.slice(by);
}

export function undoSlide(grid: Grid, slide: Slide): Grid {
  const moved = withValues(
    grid,
    movesOf(grid, slide).map(([index, from]) => [index, grid.values[from ?? -1] ?? NaN]),
  );
  const lost = lostLinesOf(slide);
  const axes = { ...grid, [slide.axis]: grid[slide.axis].map((label, line) => (lost.includes(line) ? NaN : label)) };
  return arrange(moved, axes.rpm, axes.teeth);
}

const words = {
  rpm: { line: "row", label: "speed", higher: "faster", lower: "slower", later: "below", earlier: "above" },
  teeth: {
    line: "column",
    label: "tooth count",
    higher: "larger",
    lower: "smaller",
    later: "to the right",
    earlier: "to the left",
  },
};

/** "the next faster speed", or "the speed 1 row below" where the labels do not stand in order. */
function ownerOf(grid: Grid, { axis, lines, by }: Slide): string {
  const { line, label, higher, lower, later, earlier } = words[axis];
  const rises = new Set(lines.slice(1).map((next, k) => by * (grid[axis][next]! - grid[axis][lines[k]!]!) > 0));
  return rises.size === 1 && Math.abs(by) === 1
    ? `the next ${rises.has(true) ? higher : lower} ${label}`
    : `the ${label} ${count(Math.abs(by), line)} ${by > 0 ? later : earlier}`;
}

function sentenceOf(grid: Grid, slide: Slide, rated: readonly number[]): string {
  const { axis } = slide;
  const { line } = words[axis];
  const labelsOf = (lines: readonly number[]): number[] => lines.map((one) => grid[axis][one]!);
  const labels = labelsOf(rated);
  const run = `from ${labels[0]} to ${labels.at(-1)} ${axis}, ${count(rated.length, `${line} holds`, `${line}s hold`)}`;
  const lost = `${listOf(labelsOf(lostLinesOf(slide)))} ${axis}`;
  return `${nameOf(grid.table)}: ${run} the ratings of ${ownerOf(grid, slide)}, and none are given for ${lost}.`;
}

export function describeSlide(grid: Grid, slide: Slide): Diagnosis {
  const moves = movesOf(grid, slide)
    .filter(([index, from]) => isRated(grid, index) || isRated(grid, from ?? -1))
    .sort(([a], [b]) => a - b);
  const blames = moves.flatMap(([index, from]) => blameAt(grid, index, grid.cells[from ?? -1]?.text));
  const rated = slide.lines.filter((line) => ratedCellsOf(grid, slide.axis, line).length > 0);
  return {
    at: grid.cells[ratedCellsOf(grid, slide.axis, rated[0]!)[0]!]!,
    message: sentenceOf(grid, slide, rated),
    blames,
    cause: slide.axis === "rpm" ? "slid rows" : "slid columns",
    effect: effectOf(moves.map(([index, from]) => grid.values[index]! / grid.values[from ?? -1]!)),
  };
}
