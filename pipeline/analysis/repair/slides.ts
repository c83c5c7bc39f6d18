import { least, shareOf } from "../../common/collections.js";
import { sum } from "../../common/statistics.js";
import type { Slide } from "../diagnose/index.js";
import { axes, ratedCellsOf, type Axis, type Field, type Grid } from "../grid/index.js";
import { linesOf, roughnessAsLabelled, runLength, type Lines } from "./roughness.js";

/** By how many lines a stretch may have slid. */
const gaps = [1, 2];

// Prices are in rough runs. A step between two lines makes three of those.
/** The price of leaving out a line that is neither empty nor a copy. */
const sparePrice = 0.8;
/** A slide tends to start at the edge, and it takes a second mistake to end one before the other edge. */
const innerStartPrice = { rpm: 0.25, teeth: 0.5 };
const innerEndPrice = 0.7;
/** It takes a second mistake, too, to lose two lines. */
const widerGapPrice = 0.5;
/** By how much a slide must beat the table as labelled, and the table less any one line. */
const leastGain = 0.4;
/** Rounding alone keeps a run below this. */
const smoothEnough = 0.4;

/**
 * Some lines are left out at one end of a stretch and as many labels at the other, and the rest are paired in printed
 * order. The ends count those pairs, and are infinite until they are reached.
 */
interface Pairing {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
}

/**
 * The smoothest pairing that leaves out `gap` lines, by Viterbi's algorithm. Going `way` 1, the stretch holds the
 * ratings of later labels, and going -1 of earlier ones; going 0 it is empty, and the lines are just left out.
 */
function smoothest(lines: Lines, prices: readonly number[], way: number, gap: number): Pairing {
  const last = lines.count - gap;
  const advance = ({ from, to, cost }: Pairing, at: number): Pairing => {
    const spare = sum(prices.slice(at, at + gap));
    if (way === 0) return { from: at, to: at, cost: cost + spare };
    return from > at
      ? {
          from: at,
          to,
          cost: cost + (at > 0 ? innerStartPrice[lines.axis] : 0) + (gap - 1) * widerGapPrice + (way < 0 ? spare : 0),
        }
      : { from, to: at, cost: cost + (at < last ? innerEndPrice : 0) + (way > 0 ? spare : 0) };
  };
  const runTo = (at: number, leftOut: number): number[] =>
    [at - 3, at - 2, at - 1, at].map((line) => (line < leftOut ? line : line + gap));
  const withRun = ({ from, to, cost }: Pairing, at: number): Pairing => {
    const [spare, vacant] = way > 0 ? [to, from] : [from, to];
    return { from, to, cost: cost + lines.roughness(runTo(at, spare), runTo(at, vacant), at + 1 === runLength) };
  };

  let pairings: Pairing[] = [{ from: Infinity, to: Infinity, cost: 0 }];
  for (let at = 0; at < last; at++) {
    // Of the pairings that agree on the last run, only the cheapest can win.
    const cheapest = new Map<number, Pairing>();
    for (const one of pairings.flatMap((one) => (one.to > at ? [one, advance(one, at)] : one))) {
      const key = phaseOf(at, one.from) * (runLength + 1) + phaseOf(at, one.to);
      if (one.cost < (cheapest.get(key)?.cost ?? Infinity)) cheapest.set(key, one);
    }
    pairings = Array.from(cheapest.values(), (one) => (at + 1 < runLength ? one : withRun(one, at)));
  }
  const ended = pairings.map((one) => (one.to > last ? advance(one, last) : one));
  return least(ended, ({ to, cost }) => (to > last ? Infinity : cost))!;
}

/** How many lines of the run that ends at `at` lie past `end`. */
function phaseOf(at: number, end: number): number {
  return Math.min(Math.max(at + 1 - end, 0), runLength);
}

function isEmptyOrCopy(grid: Grid, { axis, places }: Lines, line: number): boolean {
  const cells = ratedCellsOf(grid, axis, places[line]!);
  const repeats = (other: number): boolean => {
    const offset = (places[other]! - places[line]!) * (axis === "rpm" ? grid.teeth.length : 1);
    return shareOf(cells, (index) => grid.values[index] === grid.values[index + offset]) > 0.9;
  };
  return cells.length === 0 || repeats(line - 1) || repeats(line + 1);
}

function slideAlong(field: Field, axis: Axis): { slide: Slide; gain: number } | undefined {
  const lines = linesOf(field, axis);
  if (lines.count <= runLength) return undefined;
  const asLabelled = roughnessAsLabelled(lines);
  if (sum(asLabelled.map((rough) => Math.max(rough - smoothEnough, 0))) <= leastGain) return undefined;
  const prices = lines.places.map((_, line) => (isEmptyOrCopy(field.grid, lines, line) ? 0 : sparePrice));
  const moves = gaps
    .filter((gap) => lines.count - gap >= runLength)
    .flatMap((gap) => [1, -1].map((way) => ({ way, gap, ...smoothest(lines, prices, way, gap) })));
  const { way, gap, from, to, cost } = least(moves, (move) => move.cost)!;
  if (sum(asLabelled) - cost <= leastGain) return undefined;
  const gain =
    Math.min(sum(asLabelled), ...gaps.slice(0, gap).map((one) => smoothest(lines, prices, 0, one).cost)) - cost;
  return gain > leastGain
    ? { slide: { axis, by: way * gap, lines: lines.places.slice(from, to + gap) }, gain }
    : undefined;
}

/** Asks which relabelling makes the table smoothest, and gives it where that is a slide of several lines. */
export function findSlide(field: Field): Slide | undefined {
  const found = axes.flatMap((axis) => slideAlong(field, axis) ?? []);
  return least(found, ({ gain }) => -gain)?.slide;
}
