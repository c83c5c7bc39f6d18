import type { Band, Conditions, HeadingData, Key, Measure } from "./dataset.js";
import { show } from "./result.js";

/** The figures and names to look a value up by. A table ignores those it has no heading for. */
export type Query = { readonly [M in Measure]?: number } & { readonly [K in Key]?: string };

/** A name that every heading of its kind holds, so that a look-up finds the safest of them all. */
export const anyName = "*";

const phrases: Readonly<Record<Measure, string>> = {
  rpm: "# rpm",
  lengthMm: "length # mm",
  widthMm: "width # mm",
  ratio: "ratio #",
  speedUpRatio: "speed-up ratio #",
  hoursPerDay: "# h a day",
  hoursPerYear: "# h a year",
  startsPerDay: "# starts a day",
  teethInMesh: "# teeth in mesh",
  peakPercent: "a peak of # %",
  motorKw: "a # kW motor",
  driverClass: "driver class #",
  machineClass: "machine class #",
  flanges: "flanges on #",
};

/** A query in words. */
export function describe(query: Query): string {
  const words: string[] = [];
  for (const name of Object.keys(query) as (keyof Query)[]) {
    const value = query[name];
    if (typeof value === "string") {
      // An item with a unit, such as inwardMm, is a name for programs.
      if (value === anyName) words.push(`the harshest ${name}`);
      else if (name !== "item" || value === value.toLowerCase()) words.push(value);
    }
    // A motor of unknown size is looked up as 0 kW, which is not worth a word.
    else if (value !== undefined && !(name === "motorKw" && value === 0)) {
      words.push(phrases[name as Measure].replace("#", show(value)));
    }
  }
  return words.join(", ");
}

/** The last digit that catalogues print of a measure: 131–182 and 183–280 leave no gap. */
export function resolutionOf(measure: Measure): number {
  if (measure === "ratio" || measure === "speedUpRatio") return 0.01;
  return measure === "motorKw" || measure === "widthMm" ? 0.1 : 1;
}

/** -1 when the band lies below the value, 1 when above, 0 when it holds it. */
export function sideOf({ min, max, minClosed, maxClosed }: Band, value: number): -1 | 0 | 1 {
  if (min !== null && (minClosed ? value < min : value <= min)) return 1;
  return max !== null && (maxClosed ? value > max : value >= max) ? -1 : 0;
}

/** A heading that fits but for one band. */
interface Miss {
  readonly measure: Measure;
  readonly side: -1 | 1;
  readonly distance: number;
}

function compare(when: Conditions, query: Query): "fits" | "other-name" | "other-number" | Miss {
  let result: "fits" | "other-number" | Miss = "fits";
  for (const name in when) {
    const condition = when[name as keyof Conditions];
    const value = query[name as keyof Query];
    if (condition === undefined) continue;
    if (value === undefined) return "other-name";
    if (typeof value === "string") {
      if (!Array.isArray(condition) || (value !== anyName && condition.indexOf(value) < 0)) return "other-name";
    } else if (typeof condition === "number") {
      if (Math.abs(condition - value) > 1e-6) result = "other-number";
    } else {
      const band = condition as Band;
      const side = sideOf(band, value);
      if (side === 0) continue;
      const distance = Math.abs(((side < 0 ? band.max : band.min) ?? value) - value);
      result = result === "fits" ? { measure: name as Measure, side, distance } : "other-number";
    }
  }
  return result;
}

export interface Selection {
  /** The headings that hold, or those that the figure falls between. */
  readonly indexes: readonly number[];
  /** Whether any heading is for the query's names, whatever its numbers. */
  readonly listed: boolean;
}

export function select(headings: readonly HeadingData[], query: Query, sampled: readonly Measure[]): Selection {
  const indexes: number[] = [];
  let listed = false;
  let below: (Miss & { indexes: number[] }) | undefined;
  let above: typeof below;
  for (let index = 0; index < headings.length; index++) {
    const fit = compare(headings[index]?.when ?? {}, query);
    if (fit !== "other-name") listed = true;
    if (fit === "fits") indexes.push(index);
    if (typeof fit === "string") continue;
    const nearest = fit.side < 0 ? below : above;
    if (nearest?.distance === fit.distance) nearest.indexes.push(index);
    if (nearest && nearest.distance <= fit.distance) continue;
    const miss = { measure: fit.measure, side: fit.side, distance: fit.distance, indexes: [index] };
    if (fit.side < 0) below = miss;
    else above = miss;
  }
  if (indexes.length > 0 || !above) return { indexes, listed };

  const isSampled = sampled.indexOf(above.measure) >= 0;
  if (!below) return { indexes: isSampled ? above.indexes : [], listed };
  const adjoins = below.distance + above.distance <= resolutionOf(above.measure) + 1e-9;
  return { indexes: isSampled || adjoins ? below.indexes.concat(above.indexes) : [], listed };
}
