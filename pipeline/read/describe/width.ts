import { roughly } from "../../model/wording.js";
import type { Caption } from "../find/index.js";
import { factorWords, plainWords, statedIn, word, type Length } from "../stated/index.js";
import { firstSaid, isTitle, type Said, type Tiers } from "./captions.js";
import { isSamePitch } from "./pitch.js";

/** A remark on other widths, or on what is sold, does not say what the table rates. */
const otherWidths = new RegExp(
  `${factorWords}|[<>≤≥]|以[上下]|${word("only|available|stock|over|than|up to|min|max|minimum|maximum|tolerance|nur|lieferbar")}`,
  "i",
);

/** A note in brackets or after a stop may follow the width of the table itself. */
function namedWidths(caption: Caption): readonly Length[] {
  const clauses = caption.text.split(/;|(?<=[a-z]{2})\. (?=[A-Z])| [([](?=[^)\]]{16})/);
  return clauses.flatMap((clause) => (otherWidths.test(clause) ? [] : statedIn(clause).widths));
}

/** A length with no word to it is the width where it stands alone over the table, or in its title: "8M, 20 mm". */
function bareWidths(caption: Caption, pitchMm: number | undefined, isAnnounced: boolean): readonly Length[] {
  if (!["above", "inside"].includes(caption.side) || otherWidths.test(caption.text)) return [];
  const isShort = plainWords(caption.text).split(" ").length <= (caption.side === "above" ? 6 : 3);
  if (!isShort && !isTitle(caption)) return [];
  const mayBePitch = ({ mm }: Length): boolean => !isAnnounced && (pitchMm === undefined || isSamePitch(mm, pitchMm));
  return statedIn(caption.text).lengths.filter((length) => !length.of && !mayBePitch(length));
}

export function widthName({ mm, inches }: Length): string {
  return inches === undefined ? `${roughly(mm, 6)} mm` : `${roughly(inches, 6)} in`;
}

/** Makers round: a quarter of an inch is sold as 6.4 mm. */
export function isSameWidth(aMm: number, bMm: number): boolean {
  return Math.abs(aMm / bMm - 1) < 0.01;
}

export function widthOf(tiers: Tiers, pitchMm: number | undefined): Said<Length> | undefined {
  const own = tiers.map((tier) => tier.filter(({ side }) => side === "above" || side === "inside"));
  const isAnnounced = own
    .flat()
    .some(({ text }) => statedIn(`${text} 1 mm`).widths.length > statedIn(text).widths.length);
  const first = (among: Tiers, widthsIn: (caption: Caption) => readonly Length[]): Said<Length> | undefined => {
    const all = among.flat().flatMap(widthsIn);
    return firstSaid(among, widthsIn, ({ mm }) => widthName(all.find((other) => isSameWidth(other.mm, mm))!));
  };
  return (
    first(own, namedWidths) ??
    first(own, (caption) => bareWidths(caption, pitchMm, isAnnounced)) ??
    first(tiers, namedWidths)
  );
}
