import type { SizeList } from "../../model/sizes.js";
import type { Sources } from "../../model/sources.js";

/** The trade's lists and those of every source. */
export function sizeListsOf({ tradeSizes, sources }: Sources): SizeList[] {
  return [tradeSizes, ...sources.map(({ stock }) => stock)].flatMap((sold) => sold?.lists ?? []);
}
