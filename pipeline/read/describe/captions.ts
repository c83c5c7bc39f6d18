import { comparePlaces, placeKey } from "../../model/place.js";
import { listOf } from "../../model/wording.js";
import type { Caption, FoundTable } from "../find/index.js";
import { hasTableNumber, word } from "../stated/index.js";

/** What a document says of one property of a table. */
export interface Said<Value> {
  readonly value?: Value;
  readonly caption?: Caption;
  /** Why there is no value although the document speaks of it, or how the value was worked out. */
  readonly remark?: string;
}

/** A table's captions in the order in which to believe them. Those of one tier must agree. */
export type Tiers = readonly (readonly Caption[])[];

const ratingWords =
  /rat(?:ing|ed)|capacit|horsepower|power\b|torque|leistung|moment|puissance|couple|potenza|coppia|potencia|мощност|момент|功率|容量|[扭转]矩|トルク|動力/i;
const linkingWords = new RegExp(word("the|this|these|is|are|be|must|can|see|if|ist|sind|wird|werden|est|sont"), "gi");

/** Running text names many things in passing. */
export function isProse({ text }: Caption): boolean {
  const isLong = text.split(" ").length > 8;
  return (
    text.includes("。") ||
    (isLong && (/^[a-z]|[a-z]{4}\. [A-Z]/.test(text) || (text.match(linkingWords) ?? []).length > 1))
  );
}

export function isTitle(caption: Caption): boolean {
  return (
    caption.side !== "inside" && !isProse(caption) && (ratingWords.test(caption.text) || hasTableNumber(caption.text))
  );
}

/** The places of the captions that head a table. They say nothing of the table before it or beside it. */
export function headingPlaces(tables: readonly FoundTable[]): Set<string> {
  return new Set(tables.flatMap(({ captions }) => captions.filter(({ side }) => side === "above").map(placeKey)));
}

export function tiersOf({ file, captions, sheet }: FoundTable, headings: ReadonlySet<string>): Tiers {
  const isOwn = (caption: Caption): boolean =>
    !["beside", "below"].includes(caption.side) || !headings.has(placeKey(caption));
  const on = (side: Caption["side"], prose = false): Caption[] =>
    captions.filter((caption) => caption.side === side && isProse(caption) === prose && isOwn(caption));
  const above = on("above");
  const title = above.filter(isTitle).slice(0, 1);
  const named: Caption[] = sheet === undefined ? [] : [{ file, line: 1, column: 1, text: sheet, side: "page" }];
  return [
    [...title, ...on("inside"), ...on("inside", true)],
    ...above.filter((caption) => caption !== title[0]).map((caption) => [caption]),
    on("beside"),
    named,
    on("below"),
    on("page"),
    on("above", true),
  ];
}

/** What the first tier that says anything says. `nameOf` tells values apart, and words them for the user. */
export function firstSaid<Value>(
  tiers: Tiers,
  valuesIn: (caption: Caption, tier: readonly Caption[]) => readonly Value[],
  nameOf: (value: Value) => string,
): Said<Value> | undefined {
  for (const tier of tiers) {
    const said = tier.flatMap((caption) => valuesIn(caption, tier).map((value) => ({ value, caption })));
    const names = [...new Set(said.map(({ value }) => nameOf(value)))];
    if (names.length > 1) return { remark: `The words around it name ${listOf(names)}.` };
    if (names.length === 1) return said[0];
  }
  return undefined;
}

/** The table's heading, with the other lines above it from which something was read. */
export function titleOf(tiers: Tiers, used: readonly (Caption | undefined)[]): string | undefined {
  const captions = tiers.flat();
  const heading = captions.find(isTitle) ?? captions.find(({ side }) => side === "above");
  const lines = captions.filter((caption) => used.includes(caption) && caption.side === "above");
  const [first] = lines.filter(isTitle);
  const parts = [...new Set([first ?? heading ?? used.find(Boolean) ?? [], lines].flat())].sort(comparePlaces);
  return parts.map(({ text }) => text).join(" ") || undefined;
}
