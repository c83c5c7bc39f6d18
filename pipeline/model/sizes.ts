import type { Place } from "./place.js";

export const sizedParts = ["belts", "pulleys"] as const;

/** The tooth counts in which one profile's belts, or its pulleys, are sold. */
export interface SizeList extends Place {
  readonly profile: string;
  readonly of: (typeof sizedParts)[number];
  /** As listed. */
  readonly teeth: readonly number[];
}

/** A sizes.yaml: the trade's lists, or one source's own. */
export interface SoldSizes {
  /** The catalogues that the lists come from, each as one line. */
  readonly credits: readonly string[];
  readonly lists: readonly SizeList[];
}
