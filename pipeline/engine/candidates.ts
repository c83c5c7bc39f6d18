import type { Belt } from "./belt.js";
import { defaults, type Duty } from "./duty.js";
import { beltLengthMm, centreDistanceMm, pitchDiameterMm, touchingCentreMm, type Pulleys } from "./geometry.js";
import { refuse, show, type Refusal } from "./result.js";

export interface PulleyTeeth {
  readonly smallTeeth: number;
  readonly largeTeeth: number;
}

/** The small pulleys to try where a formula, and so no table, gives the rating. */
const formulaTeeth = { from: 10, to: 60 };
/** Stock lists round their lengths: 1600 for 1600.2. */
const stockToleranceMm = 0.5;

function between(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
}

export function ratioError({ ratio = defaults.ratio }: Duty, { smallTeeth, largeTeeth }: PulleyTeeth): number {
  return Math.abs(largeTeeth / smallTeeth / ratio - 1);
}

export function meetsRatio(duty: Duty, pair: PulleyTeeth): boolean {
  return ratioError(duty, pair) <= (duty.ratioTolerancePercent ?? defaults.ratioTolerancePercent) / 100 + 1e-12;
}

/** Pairs that meet the ratio: the rating table's own pulleys, or if none does, those between them. */
export function pulleyPairs({ rating }: Belt, duty: Duty): PulleyTeeth[] | Refusal {
  const { ratio = defaults.ratio, ratioTolerancePercent = defaults.ratioTolerancePercent } = duty;
  const { smallTeeth: small, largeTeeth: large } = duty;
  if (small !== undefined && large !== undefined) return [{ smallTeeth: small, largeTeeth: large }];

  const pair = (teeth: readonly number[]): PulleyTeeth[] =>
    teeth
      .map((smallTeeth) => ({ smallTeeth, largeTeeth: large ?? Math.round(smallTeeth * ratio) }))
      .filter((found) => found.largeTeeth >= found.smallTeeth && meetsRatio(duty, found));
  const fixed = small ?? (large === undefined ? undefined : Math.max(1, Math.round(large / ratio)));
  const columns = rating && duty.ratingBy !== "formula" ? rating.teeth : between(formulaTeeth.from, formulaTeeth.to);
  let pairs = pair(fixed === undefined ? columns : [fixed]);
  if (pairs.length === 0 && fixed === undefined)
    pairs = pair(between(columns[0] ?? 1, columns[columns.length - 1] ?? 0));
  if (pairs.length > 0) return pairs;
  return refuse("ratio", `No pair of pulleys gives ratio ${show(ratio, 4)} within ${ratioTolerancePercent} %.`);
}

export function pulleysOf({ pitchMm }: Belt, { smallTeeth, largeTeeth }: PulleyTeeth): Pulleys {
  return {
    smallDiameterMm: pitchDiameterMm(smallTeeth, pitchMm),
    largeDiameterMm: pitchDiameterMm(largeTeeth, pitchMm),
  };
}

export function checkDiameters(
  duty: Duty,
  { smallDiameterMm: small, largeDiameterMm: large }: Pulleys,
): Refusal | undefined {
  const { minSmallDiameterMm = 0, maxSmallDiameterMm = Infinity, maxLargeDiameterMm = Infinity } = duty;
  const outside = (pulley: string, diameterMm: number, side: string, limitMm: number): Refusal =>
    refuse(
      "diameter",
      `The ${pulley} pulley's diameter of ${show(diameterMm)} mm is ${side} the limit of ${show(limitMm)} mm.`,
    );
  if (small < minSmallDiameterMm) return outside("small", small, "under", minSmallDiameterMm);
  if (small > maxSmallDiameterMm) return outside("small", small, "over", maxSmallDiameterMm);
  return large > maxLargeDiameterMm ? outside("large", large, "over", maxLargeDiameterMm) : undefined;
}

function centreRange(duty: Duty, pulleys: Pulleys): { minMm: number; maxMm: number; targetMm: number } {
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

/** The teeth of the belt that sets the pulleys nearest to the wanted distance. */
export function chooseBelt({ pitchMm }: Belt, duty: Duty, pulleys: Pulleys): number | Refusal {
  const { minMm, maxMm, targetMm } = centreRange(duty, pulleys);
  const touchingMm = touchingCentreMm(pulleys);
  const centreOf = (teeth: number): number => centreDistanceMm(pulleys, teeth * pitchMm) ?? 0;
  const range = (): string =>
    maxMm === Infinity ? `${show(minMm)} mm or more` : `${show(minMm)} to ${show(maxMm)} mm`;
  const isInRange = (centreMm: number): boolean => centreMm >= minMm - 1e-9 && centreMm <= maxMm + 1e-9;

  if (duty.beltTeeth !== undefined) {
    const centreMm = centreOf(duty.beltTeeth);
    // A belt that does not fit at all is refused later, with the better reason.
    if (centreMm <= touchingMm || isInRange(centreMm)) return duty.beltTeeth;
    return refuse("no-belt", `The belt sets the pulleys ${show(centreMm)} mm apart, not ${range()}.`);
  }
  if (targetMm <= touchingMm) {
    return refuse(
      "pulleys-overlap",
      `The pulleys overlap at ${show(targetMm)} mm: they need more than ${show(touchingMm)} mm.`,
    );
  }

  const nearest = Math.floor(beltLengthMm(pulleys, targetMm) / pitchMm);
  const offered = duty.stockLengthsMm
    ?.filter(
      (lengthMm) =>
        Math.abs(Math.round(lengthMm / pitchMm) * pitchMm - lengthMm) <= Math.min(stockToleranceMm, pitchMm / 10),
    )
    .map((lengthMm) => Math.round(lengthMm / pitchMm)) ?? [nearest, nearest + 1];
  let best: { teeth: number; offMm: number } | undefined;
  for (const teeth of offered) {
    const centreMm = centreOf(teeth);
    const offMm = Math.abs(centreMm - targetMm);
    if (centreMm > touchingMm && isInRange(centreMm) && (!best || offMm < best.offMm)) best = { teeth, offMm };
  }
  if (best) return best.teeth;
  if (offered.length === 0) return refuse("no-belt", `No stock length is a whole number of ${pitchMm} mm teeth.`);
  return refuse(
    "no-belt",
    `No ${duty.stockLengthsMm ? "stock" : "whole-tooth"} belt gives a centre distance of ${range()}.`,
  );
}
