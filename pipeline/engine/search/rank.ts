import type { Sizes } from "../dataset.js";
import type { Figures } from "../drive.js";
import { ratioError, type Duty, type PulleyTeeth } from "../duty.js";
import type { Pulleys } from "../geometry.js";
import { tidy } from "../result.js";
import { isSpecial } from "../sizes.js";

/** Compared term by term; the lesser is the better drive. */
export type Rank = readonly number[];

export function rankingOf({ sizes }: Duty): string {
  return (
    "First the drives that keep other sources' limits where their own is silent; " +
    (sizes === "any" ? "" : "then sold sizes, sizes with no list, and special ones; ") +
    "then full mesh and a belt no wider than the small pulley's diameter; " +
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

function volume({ smallDiameterMm, largeDiameterMm }: Pulleys, widthMm: number): number {
  return tidy((smallDiameterMm ** 2 + largeDiameterMm ** 2) * widthMm);
}

export function rankOf(duty: Duty, drive: Figures, isDoubted: boolean, grade: number): Rank {
  const isAwkward = drive.meshFactor < 1 || drive.widthMm > drive.smallDiameterMm;
  return [
    Number(isDoubted),
    grade,
    Number(isAwkward),
    volume(drive, drive.widthMm),
    ratioError(duty, drive),
    -drive.margin,
  ];
}

/** No drive on these pulleys ranks before this. */
export function bestRank(pulleys: Pulleys, narrowestMm: number, grade: number): Rank {
  return [0, grade, 0, volume(pulleys, narrowestMm), 0, -Infinity];
}

export function compare(a: Rank, b: Rank): number {
  const index = a.findIndex((term, at) => term !== b[at]);
  return index < 0 ? 0 : (a[index] ?? 0) - (b[index] ?? 0);
}
