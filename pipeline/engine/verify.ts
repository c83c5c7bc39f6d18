import { findBelt } from "./belt.js";
import type { Dataset } from "./dataset.js";
import type { Account, Extras, Figures } from "./drive.js";
import type { Duty, Names } from "./duty.js";
import { calculate } from "./evaluate.js";
import { assumptionsOf } from "./input/assumptions.js";
import { checkDuty } from "./input/check-duty.js";
import type { Refusal } from "./result.js";

/** The fields that make a duty a drive as built. */
export const builtFields = ["source", "profile", "smallTeeth", "largeTeeth", "beltTeeth", "widthMm"] as const;

export type BuiltDrive<N extends Names = Names> = Duty<N> & Required<Pick<Duty<N>, (typeof builtFields)[number]>>;

/** A figure that could not be found is left out, and the drive then does not pass. */
export interface Verification<N extends Names = Names> extends Account<N>, Partial<Figures>, Extras {
  /** There is an answer. Whether the drive is sound is `passes`. */
  readonly ok: true;
  readonly passes: boolean;
  readonly assumptions: readonly string[];
}

/** Only bad input is refused. */
export type VerifyResult<N extends Names = Names> = Verification<N> | (Refusal & { readonly passes: false });

/** Checks a drive as built by its source's own method, with the calculation that `design` uses. */
export function verify(dataset: Dataset, drive: BuiltDrive): VerifyResult {
  const belt = checkDuty(dataset, drive, builtFields) ?? findBelt(dataset, drive.source, drive.profile);
  if (!belt.ok) return { ...belt, passes: false };
  const calculation = calculate(belt, drive, drive, drive.widthMm);
  const passes = calculation.checks.every((check) => check.passes);
  return { ok: true, passes, ...calculation, assumptions: assumptionsOf(drive) };
}
