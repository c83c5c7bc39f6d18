import { kwPerHorsepower, mmPerInch, nmPerPoundInch } from "../engine/quantity.js";

export { kwPerHorsepower, mmPerInch };

export const ratingUnits = ["W", "kW", "hp", "Nm", "lb-in", "oz-in"] as const;
export type RatingUnit = (typeof ratingUnits)[number];

const nmPer = { Nm: 1, "lb-in": nmPerPoundInch, "oz-in": nmPerPoundInch / 16 };

export function isRatingUnit(text: string): text is RatingUnit {
  return (ratingUnits as readonly string[]).includes(text);
}

export function isTorqueUnit(text: string): text is keyof typeof nmPer {
  return Object.hasOwn(nmPer, text);
}

/** Without the binary noise of the product: 1.5 gives 38.1. */
export function inchesToMm(inches: number): number {
  return Number((inches * mmPerInch).toPrecision(12));
}

/** The power of a printed rating. The speed matters only for rated torque. */
export function toKw(value: number, unit: RatingUnit, rpm: number): number {
  if (isTorqueUnit(unit)) return (value * nmPer[unit] * rpm * 2 * Math.PI) / 60_000;
  return unit === "W" ? value / 1000 : unit === "hp" ? value * kwPerHorsepower : value;
}
