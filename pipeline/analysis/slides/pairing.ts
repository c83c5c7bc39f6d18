import { least } from "../../common/collections.js";
import { sum } from "../../common/statistics.js";
import { runLength, type Lines } from "./roughness.js";

// Prices are in rough runs. A step between two lines makes three of those.
/** A slide tends to start at the edge, and it takes a second mistake to end one before the other edge. */
const innerStartPrice = { rpm: 0.25, teeth: 0.5 };
const innerEndPrice = 2;
/** It takes a second mistake, too, to lose two lines. */
export const widerGapPrice = 0.5;

/**
 * Some lines are left out at one end of a stretch and as many labels at the other, and the rest are paired in printed
 * order. The ends count those pairs.
 */
interface Pairing {
  readonly from: number;
  readonly to: number;
  cost: number;
}

/** Stands for an end that lies beyond the pairs so far. */
const unreached = 1e9;

export interface Search {
  readonly lines: Lines;
  readonly asLabelled: readonly number[];
  /** A pairing that costs more by the time it reaches a line cannot catch up with the table as labelled. */
  readonly ceilings: readonly number[];
  /** Of leaving out each line. */
  readonly prices: readonly number[];
  /** Whether a slide may start or end at a line: it does so at an edge, or leaves a rough run. */
  readonly isSeam: readonly boolean[];
}

/**
 * The smoothest pairing that leaves out `gap` lines, by Viterbi's algorithm. Going `way` 1, the stretch holds the
 * ratings of later labels, and going -1 of earlier ones; going 0 it is empty, and the lines are just left out.
 */
export function smoothest({ lines, asLabelled, ceilings, prices, isSeam }: Search, way: number, gap: number): Pairing {
  const last = lines.count - gap;
  const startPrice = (at: number): number => (at > 0 ? innerStartPrice[lines.axis] : 0) + (gap - 1) * widerGapPrice;
  const advance = ({ from, to, cost }: Pairing, at: number): Pairing => {
    const spare = sum(prices.slice(at, at + gap));
    if (way === 0) return { from: at, to: at, cost: cost + spare };
    return from > at
      ? { from: at, to, cost: cost + startPrice(at) + (way < 0 ? spare : 0) }
      : { from, to: at, cost: cost + (at < last ? innerEndPrice : 0) + (way > 0 ? spare : 0) };
  };
  const roughnessAt = (at: number, { from, to }: Pairing): number => {
    const first = at + 1 - runLength;
    if (first < 0) return 0;
    if (from > at) return asLabelled[first]!;
    if (to <= first && first > 0) return asLabelled[first + gap]!;
    return lines.roughness(runOf(first, way > 0 ? to : from, gap), runOf(first, way > 0 ? from : to, gap), first === 0);
  };

  let pairings: Pairing[] = [{ from: unreached, to: unreached, cost: 0 }];
  for (let at = 0; at < last; at++) {
    if (isSeam[at]) pairings.push(...pairings.filter(({ to }) => to > at).map((one) => advance(one, at)));
    // Of the pairings that agree on the last run, only the cheapest can win.
    const cheapest = new Map<number, Pairing>();
    for (const one of pairings) {
      const key = phaseOf(at, one.from) * (runLength + 1) + phaseOf(at, one.to);
      if (one.cost < (cheapest.get(key)?.cost ?? ceilings[at]!)) cheapest.set(key, one);
    }
    pairings = [...cheapest.values()];
    for (const one of pairings) one.cost += roughnessAt(at, one);
  }
  const ended = pairings.map((one) => (one.to > last ? advance(one, last) : one));
  return (
    least(
      ended.filter(({ to }) => to <= last),
      ({ cost }) => cost,
    ) ?? { from: 0, to: 0, cost: Infinity }
  );
}

/** The lines of a run that starts at the pair `first`, where `gap` lines are left out from `leftOut` on. */
function runOf(first: number, leftOut: number, gap: number): number[] {
  const run: number[] = [];
  for (let pair = first; pair < first + runLength; pair++) run.push(pair < leftOut ? pair : pair + gap);
  return run;
}

/** How many lines of the run that ends at `at` lie past `end`. */
function phaseOf(at: number, end: number): number {
  return Math.min(Math.max(at + 1 - end, 0), runLength);
}
