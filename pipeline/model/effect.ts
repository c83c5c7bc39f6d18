import { least } from "../common/collections.js";
import type { Effect } from "./finding.js";
import { roughly } from "./wording.js";

/** An overstatement smaller than this may be a prediction's error, and does not outweigh an understatement. */
const clearOverstatement = 1.02;

/** The effect of the worst cell, from ratios of printed to right. To overstate is worse, since only that is unsafe. */
export function effectOf(ratios: readonly number[]): Effect | undefined {
  const known = ratios.filter((ratio) => ratio > 0 && ratio < Infinity && ratio !== 1);
  const unsafe = known.filter((ratio) => ratio > clearOverstatement);
  const ratio = least(unsafe.length > 0 ? unsafe : known, (one) => -Math.abs(Math.log(one)));
  return ratio === undefined ? undefined : { direction: ratio > 1 ? "overstates" : "understates", ratio };
}

/** "2.6 %" or "1000-fold"; empty where a value of zero leaves no ratio. `write` may group the digits of a factor. */
export function amountOf({ ratio }: Effect, write: (factor: number) => string = String): string {
  const factor = Math.max(ratio, 1 / ratio);
  if (!Number.isFinite(factor) || ratio <= 0) return "";
  return factor >= 2 ? `${write(Number(roughly(factor, 2)))}-fold` : `${roughly(Math.abs(ratio - 1) * 100, 2)} %`;
}

export function effectSentence(effect: Effect): string {
  const amount = amountOf(effect);
  if (!amount) return "";
  const how = amount.endsWith("%") ? `by ${amount}` : amount;
  return effect.direction === "overstates" ? `Overstates the belt ${how} (unsafe).` : `Understates the belt ${how}.`;
}
