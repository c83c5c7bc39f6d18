/** Other makers' habits, as changes to a sound table after which it is still sound. */
import { decimalsOf } from "../../pipeline/model/cell.js";
import type { Sheet } from "../support/tables.js";
import { pick, type Random } from "./slips.js";

export type Habit = (sheet: Sheet, random: Random) => Sheet;

function reprint(sheet: Sheet, print: (value: number, places: number) => string): Sheet {
  const places = Math.max(...sheet.cells.flat().map(decimalsOf));
  const cells = sheet.cells.map((row) => row.map((text) => text && print(Number(text), places)));
  return { ...sheet, cells: cells.map((row) => row.map((text) => (Number(text) > 0 ? text : ""))) };
}

/** Box and Muller's normal deviate. */
const normal = (random: Random) => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

const noise =
  (deviation: number): Habit =>
  (sheet, random) =>
    reprint(sheet, (value, places) => (value * (1 + deviation * normal(random))).toFixed(places));

/** Between kW, hp, Nm and lb-in, and between widths. */
const conversions = [0.7457, 1.341, 0.11298, 8.8507, 1.7, 2.5];

export const habits: Record<string, Habit> = {
  "0.2 % noise": noise(0.002),
  "0.5 % noise": noise(0.005),
  "steps of 2 to 25 last digits": (sheet, random) => {
    const digits = pick([2, 5, 7.457, 13.41, 17, 25], random);
    return reprint(sheet, (value, places) => {
      const step = digits * 10 ** -places;
      return (Math.round(value / step) * step).toFixed(places);
    });
  },
  "converted, with a digit more": (sheet, random) => {
    const factor = pick(conversions, random);
    return reprint(sheet, (value, places) => (value * factor).toFixed(places + (factor < 1 ? 2 : 1)));
  },
  "converted from three digits": (sheet, random) => {
    const factor = pick(conversions, random);
    return reprint(sheet, (value, places) => (Number((value / factor).toPrecision(3)) * factor).toFixed(places));
  },
};
