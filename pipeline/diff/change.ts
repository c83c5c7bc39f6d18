import type { Value } from "../engine/dataset.js";
import type { Problem } from "../model/place.js";

/** Why a change calls for a second look at drives that were designed before it. */
export type Risk = "fell" | "unrated" | "stricter";

/** Where a change is. The fields that are present narrow it down. */
export interface Site {
  readonly source?: string;
  /** The table's id, such as "ratings/XH". */
  readonly table?: string;
  readonly profiles?: readonly string[];
  readonly rpm?: number;
  readonly teeth?: number;
  /** A factor's conditions, a step, a field or an erratum's id. */
  readonly at?: string;
}

export interface Change extends Site {
  readonly change: "added" | "removed" | "changed";
  readonly subject:
    "source" | "table" | "row" | "column" | "cell" | "reference width" | "factor" | "step" | "field" | "erratum";
  readonly old?: Value | (string & {});
  readonly new?: Value | (string & {});
  readonly unit?: "kW" | "mm";
  /** From old to new. */
  readonly percent?: number;
  /** Given when the reference width changed too, and then the measure of whether a rating fell. */
  readonly percentPerMm?: number;
  readonly risk?: Risk;
}

/** What an update means, as `diff --format json` prints it. */
export interface Diff {
  readonly formatVersion: 1;
  /** Those with a risk come first, and of ratings that fell, the worst. */
  readonly changes: readonly Change[];
  /** Errata that fitted the old tables, or are new, and do not fit the new ones. */
  readonly staleErrata: readonly Problem[];
  /** Why the comparison may not be the whole story. */
  readonly caveats: readonly string[];
}

/** Three significant digits, so that no real change rounds to nothing. */
export function percentOf(old: unknown, next: unknown): number | undefined {
  if (typeof old !== "number" || typeof next !== "number" || old === 0) return undefined;
  return Number((((next - old) / Math.abs(old)) * 100).toPrecision(3));
}

/** Pairs the entries of two collections by key: the old ones in order, then those that are new. */
export function pairsOf<Key, Item>(
  old: Iterable<readonly [Key, Item]>,
  next: Iterable<readonly [Key, Item]>,
): [Key, Item | undefined, Item | undefined][] {
  const [before, after] = [new Map(old), new Map(next)];
  return Array.from(new Set([...before.keys(), ...after.keys()]), (key) => [key, before.get(key), after.get(key)]);
}

export function kindOf(old: unknown, next: unknown): Change["change"] {
  return old === undefined ? "added" : next === undefined ? "removed" : "changed";
}

/** The change of one plain value, if there is one. */
export function valueChange(
  site: Site,
  subject: Change["subject"],
  old?: Change["old"],
  next?: Change["new"],
): Change[] {
  if (old === next) return [];
  return [{ change: kindOf(old, next), subject, ...site, old, new: next, percent: percentOf(old, next) }];
}
