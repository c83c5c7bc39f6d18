import { own, type Dataset, type RatingData, type Value } from "../engine/dataset.js";
import { kindOf, pairsOf, percentOf, valueChange, type Change, type Site } from "./change.js";

const indexed = (axis: readonly number[]): [number, number][] => axis.map((label, index) => [label, index]);
const isRated = (value: Value | undefined): value is number => typeof value === "number";

/** Powers that differ by less are one power, printed in two units. */
const sameShare = 1e-9;
const isBelow = (a: number, b: number): boolean => a < b - Math.abs(b) * sameShare;

/** A line that goes from between two rated ones leaves them to interpolate; one at an edge takes ratings with it. */
function lineRisk(label: number, rest: readonly number[]): Change["risk"] {
  return rest.some((other) => other < label) && rest.some((other) => other > label) ? undefined : "unrated";
}

function axisChanges(site: Site, axis: "rpm" | "teeth", old: RatingData, next: RatingData): Change[] {
  return pairsOf(indexed(old[axis]), indexed(next[axis])).flatMap(([label, was, is]): Change[] => {
    if (was !== undefined && is !== undefined) return [];
    const risk = is === undefined ? lineRisk(label, next[axis]) : undefined;
    return [{ change: kindOf(was, is), subject: axis === "rpm" ? "row" : "column", ...site, [axis]: label, risk }];
  });
}

/** `widthRatio` is the new reference width over the old. */
function cellChange(site: Site, old: Value, next: Value, widthRatio: number): Change[] {
  const change = { subject: "cell", ...site, old, new: next, unit: "kW" } as const;
  if (!isRated(old) || !isRated(next)) {
    const risk = isRated(old) ? "unrated" : undefined;
    return old === next ? [] : [{ change: kindOf(old ?? undefined, next ?? undefined), ...change, risk }];
  }
  const fell = isBelow(next / widthRatio, old);
  if (!fell && !isBelow(old, next) && !isBelow(next, old)) return [];
  const percentPerMm = widthRatio === 1 ? undefined : percentOf(old, next / widthRatio);
  return [
    { change: "changed", ...change, percent: percentOf(old, next), percentPerMm, risk: fell ? "fell" : undefined },
  ];
}

function tableChanges(site: Site, old: RatingData, next: RatingData): Change[] {
  const columns = pairsOf(indexed(old.teeth), indexed(next.teeth));
  const cells = pairsOf(indexed(old.rpm), indexed(next.rpm)).flatMap(([rpm, oldRow, newRow]) =>
    columns.flatMap(([teeth, oldColumn, newColumn]) => {
      const was = old.powerKw[oldRow ?? -1]?.[oldColumn ?? -1];
      const is = next.powerKw[newRow ?? -1]?.[newColumn ?? -1];
      if (was === undefined || is === undefined) return [];
      return cellChange({ ...site, rpm, teeth }, was, is, next.widthMm / old.widthMm);
    }),
  );
  const widths = valueChange(site, "reference width", old.widthMm, next.widthMm);
  return [
    ...widths.map((change): Change => ({ ...change, unit: "mm" })),
    ...axisChanges(site, "rpm", old, next),
    ...axisChanges(site, "teeth", old, next),
    ...cells,
  ];
}

function ratingsOf({ profiles }: Dataset, source: string): [string, RatingData][] {
  return Object.entries(profiles).flatMap(([profile, { sources }]): [string, RatingData][] => {
    const rating = own(sources, source)?.rating;
    return rating ? [[profile, rating]] : [];
  });
}

/** Tables are paired by profile, so a renamed file is no change. One that serves two profiles is compared once. */
export function ratingChanges(source: string, old: Dataset, next: Dataset): Change[] {
  const groups = new Map<string, { profiles: string[]; was?: RatingData; is?: RatingData }>();
  for (const [profile, was, is] of pairsOf(ratingsOf(old, source), ratingsOf(next, source))) {
    const key = JSON.stringify([was?.table, is?.table]);
    groups.set(key, { profiles: [...(groups.get(key)?.profiles ?? []), profile], was, is });
  }
  return [...groups.values()].flatMap(({ profiles, was, is }): Change[] => {
    const site = { source, table: (is ?? was)?.table, profiles };
    if (was && is) return tableChanges(site, was, is);
    return [{ change: kindOf(was, is), subject: "table", ...site, risk: was && "unrated" }];
  });
}
