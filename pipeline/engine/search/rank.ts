import type { Sizes } from "../dataset.js";
import { ratioError, type Duty, type PulleyTeeth } from "../duty.js";
import type { Sized } from "../evaluate.js";
import type { Pulleys } from "../geometry.js";
import { isSpecial } from "../sizes.js";
import { isCramped } from "../steps/remarks.js";

/** Compared term by term; the lesser is the better drive. */
export type Rank = readonly number[];

export function rankingOf({ sizes }: Duty): string {
  return (
    "First the drives that keep other sources' limits where their own is silent; " +
    (sizes === "any" ? "" : "then sold sizes, sizes with no list, and special ones; ") +
    "then full mesh, room for flanges and a belt no wider than the small pulley's diameter; " +
    (sizes === "any" ? "" : "then a common width; ") +
    "then the least volume of the two pulleys; then the closest ratio; then the greatest margin."
  );
}

/** A special belt needs a mould, and so counts for more than two special pulleys, which any shop can cut. */
const specialBelt = 3;

/** 0 for sold sizes, 1 where a list is missing, and from 2 for special ones. With no belt yet, the best it can be. */
export function sizeGrade(
  { belts, pulleys }: Sizes,
  { smallTeeth, largeTeeth }: PulleyTeeth,
  beltTeeth?: number,
): number {
  const special =
    Number(isSpecial(pulleys, smallTeeth)) +
    Number(isSpecial(pulleys, largeTeeth)) +
    (beltTeeth !== undefined && isSpecial(belts, beltTeeth) ? specialBelt : 0);
  return special > 0 ? 1 + special : Number(!belts || !pulleys);
}

/** Rounded, so that binary noise breaks no tie. */
function volume({ smallDiameterMm, largeDiameterMm }: Pulleys, widthMm: number): number {
  return Math.fround((smallDiameterMm ** 2 + largeDiameterMm ** 2) * widthMm);
}

export function rankOf(
  duty: Duty,
  { figures: drive, isDoubted }: Sized,
  grade: number,
  isUncommonWidth: boolean,
): Rank {
  const isAwkward = drive.meshFactor < 1 || drive.widthMm > drive.smallDiameterMm || isCramped(drive);
  return [
    Number(isDoubted),
    grade,
    2 * Number(isAwkward) + Number(isUncommonWidth),
    volume(drive, drive.widthMm),
    ratioError(duty, drive),
    -drive.margin,
  ];
}

/** No drive on these pulleys ranks before this. */
export function bestRank(pulleys: Pulleys, leastWidthMm: number, grade: number): Rank {
  return [0, grade, 2 * Number(leastWidthMm > pulleys.smallDiameterMm), volume(pulleys, leastWidthMm), 0, -Infinity];
}

/** The terms of a rank that come before size: what kind of drive it is. */
export function kindOf(rank: Rank): Rank {
  return rank.slice(0, 3);
}

export function compare(a: Rank, b: Rank): number {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return (a[at] ?? 0) - (b[at] ?? 0);
  return 0;
}
