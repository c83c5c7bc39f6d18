import { design } from "../../pipeline/engine/design.js";
import type { Duty } from "../../pipeline/engine/duty.js";
import { applyErrata } from "../../pipeline/errata/apply.js";
import { normalize } from "../../pipeline/normalize/index.js";
import { readSources } from "../../pipeline/read/sources/index.js";

export const designBudgetMs = 100;

export interface DesignFigures {
  /** The process's first search, before anything is compiled to machine code. */
  readonly firstMs: number;
  readonly medianMs: number;
  /** The median of the duty that takes longest. */
  readonly slowestMs: number;
  readonly searches: number;
}

/** Light, ordinary, heavy, and one that nothing carries, which tries every pulley. */
const duties: readonly Duty[] = [
  { powerKw: 2.2, rpm: 1430, ratio: 4, centreMm: 500, hoursPerDay: 24 },
  { powerKw: 0.05, rpm: 2850, ratio: 2.37, minCentreMm: 100, maxCentreMm: 200 },
  { powerKw: 45, rpm: 960, ratio: 1.5, centreMm: 900, machine: "fan" },
  { powerKw: 5000, rpm: 730, ratio: 3 },
];

const median = (times: readonly number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1] ?? NaN;

/** Times searches over every source and profile. */
export function benchDesign(rounds = 15): DesignFigures {
  const dataset = normalize(applyErrata(readSources("sources")).corrected);
  const times = duties.map((duty) =>
    Array.from({ length: rounds }, () => {
      const start = performance.now();
      design(dataset, duty);
      return performance.now() - start;
    }),
  );
  const all = times.flat();
  return {
    firstMs: all[0] ?? NaN,
    medianMs: median(all),
    slowestMs: Math.max(...times.map(median)),
    searches: all.length,
  };
}
