import { defaults, type Duty } from "../duty.js";
import { beltLengthMm, centreDistanceMm, touchingCentreMm, type Pulleys } from "../geometry.js";
import { refuse, show, type Refusal } from "../result.js";
import { around } from "../sizes.js";

interface CentreRange {
  readonly minMm: number;
  readonly maxMm: number;
  readonly targetMm: number;
}

function centreRange(duty: Duty, pulleys: Pulleys): CentreRange {
  const { centreMm, minCentreMm, maxCentreMm } = duty;
  const isFixed = duty.beltTeeth !== undefined && (duty.smallTeeth ?? duty.largeTeeth) !== undefined;
  if (centreMm !== undefined && (minCentreMm ?? maxCentreMm) === undefined && !isFixed) {
    const slackMm = (centreMm * defaults.centreTolerancePercent) / 100;
    return { minMm: centreMm - slackMm, maxMm: centreMm + slackMm, targetMm: centreMm };
  }
  const [minMm, maxMm] = [minCentreMm ?? 0, maxCentreMm ?? Infinity];
  const touchingMm = touchingCentreMm(pulleys);
  const wantedMm = centreMm ?? (minCentreMm && maxCentreMm ? (minMm + maxMm) / 2 : 2 * touchingMm);
  // Within a range, pulleys too large for the wanted distance move apart.
  const hasRange = (minCentreMm ?? maxCentreMm) !== undefined;
  const clearMm = hasRange ? Math.max(wantedMm, touchingMm * 1.001) : wantedMm;
  return { minMm, maxMm, targetMm: Math.min(maxMm, Math.max(minMm, clearMm)) };
}

function rangeText({ minMm, maxMm }: CentreRange): string {
  return maxMm === Infinity ? `${show(minMm)} mm or more` : `${show(minMm)} to ${show(maxMm)} mm`;
}

function isInRange({ minMm, maxMm }: CentreRange, centreMm: number): boolean {
  return centreMm >= minMm - 1e-9 && centreMm <= maxMm + 1e-9;
}

/** The teeth of the belt that sets the pulleys nearest to the wanted distance: one of a list, or else any. */
export function nearestBelt(
  pitchMm: number,
  pulleys: Pulleys,
  range: CentreRange,
  list?: readonly number[],
): number | Refusal {
  const { targetMm } = range;
  const touchingMm = touchingCentreMm(pulleys);
  if (targetMm <= touchingMm) {
    return refuse(
      "pulleys-overlap",
      `The pulleys overlap at ${show(targetMm)} mm: they need more than ${show(touchingMm)} mm.`,
    );
  }
  const shorter = Math.floor(beltLengthMm(pulleys, targetMm) / pitchMm);
  let best: { teeth: number; offMm: number } | undefined;
  for (const teeth of list ? around(list, shorter) : [shorter, shorter + 1]) {
    const centreMm = centreDistanceMm(pulleys, teeth * pitchMm) ?? 0;
    const offMm = Math.abs(centreMm - targetMm);
    if (centreMm > touchingMm && isInRange(range, centreMm) && (!best || offMm < best.offMm)) best = { teeth, offMm };
  }
  if (best) return best.teeth;
  if (list?.length === 0) return refuse("no-belt", `No stock length is a whole number of ${pitchMm} mm teeth.`);
  if (range.minMm === 0 && range.maxMm === Infinity) return refuse("no-belt", "Every stock belt is too short.");
  return refuse("no-belt", `No ${list ? "stock" : "whole-tooth"} belt gives a centre distance of ${rangeText(range)}.`);
}

/** The belts to try on a pair of pulleys: the nearest that is sold, and in case that fails, the nearest of all. */
export function beltsFor(pitchMm: number, duty: Duty, pulleys: Pulleys, sold?: readonly number[]): number[] | Refusal {
  const range = centreRange(duty, pulleys);
  if (duty.beltTeeth !== undefined) {
    const centreMm = centreDistanceMm(pulleys, duty.beltTeeth * pitchMm) ?? 0;
    // A belt that does not fit at all is refused later, with the better reason.
    if (centreMm <= touchingCentreMm(pulleys) || isInRange(range, centreMm)) return [duty.beltTeeth];
    return refuse("no-belt", `The belt sets the pulleys ${show(centreMm)} mm apart, not ${rangeText(range)}.`);
  }
  const listed = sold && nearestBelt(pitchMm, pulleys, range, sold);
  const last = listed !== undefined && duty.stockLengthsMm ? listed : nearestBelt(pitchMm, pulleys, range);
  if (typeof last !== "number") return last;
  return typeof listed === "number" && listed !== last ? [listed, last] : [last];
}
