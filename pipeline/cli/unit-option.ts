import { InvalidArgumentError } from "commander";
import { ratingUnits, type RatingUnit } from "../model/units.js";
import { listOf } from "../model/wording.js";

/** Reads --unit in any letter case. */
export function parseUnit(text: string): RatingUnit {
  const unit = ratingUnits.find((known) => known.toLowerCase() === text.toLowerCase());
  if (!unit) throw new InvalidArgumentError(`Give ${listOf(ratingUnits, "or")}.`);
  return unit;
}
