import type { Sizes } from "../engine/dataset.js";
import type { SoldSizes } from "../model/sizes.js";

/** One profile's lists, rising; undefined when it has none. */
export function sizesOf(sold: SoldSizes | undefined, profile: string): Sizes | undefined {
  const lists = sold?.lists.filter((list) => list.profile === profile) ?? [];
  if (lists.length === 0) return undefined;
  return Object.fromEntries(lists.map(({ of, teeth }) => [of, [...new Set(teeth)].sort((a, b) => a - b)]));
}
