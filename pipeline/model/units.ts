export const ratingUnits = ["W", "kW", "hp", "Nm"] as const;
export type RatingUnit = (typeof ratingUnits)[number];

const kwPerHorsepower = 0.745699872;

export function isRatingUnit(text: string): text is RatingUnit {
  return (ratingUnits as readonly string[]).includes(text);
}

/** The power of a printed rating. The speed matters only for rated torque. */
export function toKw(value: number, unit: RatingUnit, rpm: number): number {
  switch (unit) {
    case "W":
      return value / 1000;
    case "kW":
      return value;
    case "hp":
      return value * kwPerHorsepower;
    case "Nm":
      return (value * rpm * 2 * Math.PI) / 60_000;
  }
}
