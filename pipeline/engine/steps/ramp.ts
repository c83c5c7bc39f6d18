import type { RatingData } from "../dataset.js";
import { boundsOf } from "../lookup.js";
import { rate } from "../rating.js";
import { inWords, show, tidy, type Refusal } from "../result.js";
import type { Width } from "../widths.js";
import { once, type Work } from "../work.js";
import { factorFor } from "./load.js";
import { holdPower } from "./power.js";

/** The speed below a ramp's top at which a belt has the least to spare. */
interface Weakest {
  readonly rpm: number;
  readonly basePowerKw: number;
  readonly designPowerKw: number;
  /** Speeds within the table that it does not rate. */
  readonly unrated: readonly number[];
}

/** Rating and load are both linear between a table's rows and a factor's bounds, so only those speeds need a look. */
function weakestOf({ belt, duty, figures, memo }: Work, table: RatingData | undefined): Weakest | undefined {
  const { sizedAtRpm: topRpm, smallTeeth, ratio } = figures;
  const lowRpm = Math.min(duty.rpm, duty.rampFromRpm ?? 0);
  const tables = duty.serviceFactor === undefined ? (belt.steps["service-factor"]?.tables ?? []) : [];
  const bounds = once(memo, weakestOf, () => ([] as number[]).concat(...tables.map((one) => boundsOf(one, "rpm"))));
  const speeds = [lowRpm, ...bounds, ...(table?.rpm ?? [])].filter((rpm) => rpm > 0 && rpm >= lowRpm && rpm < topRpm);

  const unrated: number[] = [];
  let weakest: Weakest | undefined;
  for (const rpm of new Set(speeds)) {
    const base = rate(belt, table, smallTeeth, rpm);
    const factor = bounds.some((bound) => rpm <= bound)
      ? once(memo, `${ratio} at ${rpm}`, () => factorFor(belt, { ...duty, rpm }, ratio, memo))
      : ({ ok: true, value: figures.serviceFactor } as const);
    if (base.ok && factor.ok) {
      const designPowerKw = tidy((figures.powerKw * factor.value * rpm) / topRpm);
      if (weakest && base.powerKw / designPowerKw >= weakest.basePowerKw / weakest.designPowerKw) continue;
      weakest = { rpm, basePowerKw: base.powerKw, designPowerKw, unrated };
    } else if (base.ok || base.code !== "outside-table") unrated.push(rpm);
  }
  return weakest;
}

/**
 * A ramp's torque must be carried at every speed that it passes, and not only at its top. A start from rest is the
 * exception: the catalogues' own method sizes it at the speed that it reaches, so a weaker speed is only a warning.
 */
export function wholeRamp(work: Work, { table, referenceMm, factor }: Width): Refusal | undefined {
  const { belt, duty, figures, memo, sheet } = work;
  const isFromRest = !duty.rampFromRpm;
  if (duty.inertiaKgM2 === undefined || (isFromRest && !sheet)) return undefined;
  const running = rate(belt, table, figures.smallTeeth, duty.rpm);
  if (!running.ok) return running;
  const key = `${figures.smallTeeth} and ${figures.largeTeeth} teeth at ${referenceMm} mm`;
  const weakest = once(memo, key, () => weakestOf(work, table));
  if (!weakest) return undefined;
  const { rpm, basePowerKw, designPowerKw, unrated } = weakest;
  const ratedKw = tidy(basePowerKw * figures.meshFactor * figures.lengthFactor * factor);
  if (isFromRest) {
    const margin = `the margin is only ${show(ratedKw / designPowerKw)} as the ramp passes ${rpm} rpm`;
    if (ratedKw < designPowerKw)
      sheet?.warn(`A start from rest is sized at the speed that it reaches; by the table, ${margin}.`);
    return undefined;
  }
  const formula = `Pr / Pd at ${rpm} rpm, the least of the rated speeds below the top`;
  sheet?.add({ name: "Margin on the ramp", value: ratedKw / designPowerKw, formula });
  if (sheet && unrated.length > 0) {
    sheet.warn(
      `The ramp passes ${inWords(unrated.map((speed) => show(speed)))} rpm, where the source has no sound value.`,
    );
  }
  return holdPower(work, "ramp", ratedKw, designPowerKw, ` at ${rpm} rpm on the ramp`);
}
