import type { Belt } from "./belt.js";
import { hasRamp, type Duty } from "./duty.js";
import { show } from "./result.js";
import { loadOf } from "./steps/load.js";
import { widthAt, widthsOf, type Width } from "./widths.js";

/** A drive that the source rates, and that asks no less of its belt than one that it does not. */
export interface StandIn<Drive> {
  readonly drive: Drive;
  /** "as 30 mm wide". */
  readonly how: string;
  readonly why: string;
}

function ratedWidthWithin(belt: Belt, widthMm: number, by: Duty["ratingBy"]): Width | undefined {
  const own = widthAt(belt, widthMm, by);
  if (own.ok) return own;
  const widths = widthsOf(belt, by);
  return Array.isArray(widths) ? widths.filter((width) => width.widthMm < widthMm).pop() : undefined;
}

/** For a width that is not rated, the next narrower; for a speed below the table, the same torque at its first. */
export function standInFor<Drive extends Duty & { readonly widthMm: number }>(
  belt: Belt,
  drive: Drive,
): StandIn<Drive> | undefined {
  const width = ratedWidthWithin(belt, drive.widthMm, drive.ratingBy);
  if (!width) return undefined;
  const changes: { how: string; why: string; duty: Partial<Duty> }[] = [];
  if (!widthAt(belt, drive.widthMm, drive.ratingBy).ok) {
    const { widthMm } = width;
    changes.push({ how: `as ${widthMm} mm wide`, why: "wider", duty: { widthMm } });
  }
  const rpm = width.table?.rpm[0];
  if (rpm !== undefined && drive.rpm < rpm && !hasRamp(drive)) {
    const { torqueNm } = loadOf(drive);
    const duty = { rpm, torqueNm, powerKw: undefined, rampFromRpm: undefined };
    changes.push({ how: `at ${rpm} rpm with the same torque of ${show(torqueNm)} N·m`, why: "slower", duty });
  }
  if (changes.length === 0) return undefined;
  return {
    drive: changes.reduce((changed, { duty }) => ({ ...changed, ...duty }), drive),
    how: changes.map(({ how }) => how).join(" and "),
    why: `A ${changes.map(({ why }) => why).join(", ")} belt carries no less torque`,
  };
}
