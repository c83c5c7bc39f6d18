import { decimalsOf } from "../../model/cell.js";
import type { Cause } from "../../model/finding.js";
import { neighbourOf, printAs, printExactly, sides, type Grid } from "../grid/index.js";
import { surpriseOf, type Expectation } from "../predict/index.js";
import { least } from "../../common/collections.js";

/** A number that one slip of the hand would turn into the printed one. */
export interface Origin {
  readonly value: number;
  readonly decimals: number;
  readonly cause: Cause;
  /** How likely that very slip is, given that there was one. */
  readonly chance: number;
}

const digits = [..."0123456789"];

export function originsOf(printed: string): Origin[] {
  const places = [...printed].flatMap((character, at) => (character === "." ? [] : at));
  const own = Number(printed);
  const origins: Origin[] = [];
  const add = (text: string | number, cause: Cause, chance: number): void => {
    const value = typeof text === "string" ? Number(text) : Number(text.toPrecision(12));
    if (value > 0 && value !== own) origins.push({ value, decimals: decimalsOf(String(text)), cause, chance });
  };
  const splice = (at: number, length: number, text: string): string =>
    printed.slice(0, at) + text + printed.slice(at + length);

  for (const power of [1, -1, 2, -2, 3, -3]) add(own * 10 ** power, "moved decimal point", 0.5 / Math.abs(power));
  for (const [k, at] of places.entries()) {
    for (const digit of digits) add(splice(at, 1, digit), "changed digit", 1 / (9 * places.length));
    add(splice(at, 1, ""), "added digit", 0.01);
    const next = places[k + 1];
    if (next === undefined) continue;
    const swapped = printed[next] + printed.slice(at + 1, next) + printed[at];
    add(splice(at, swapped.length, swapped), "swapped digits", 1 / Math.max(places.length - 1, 2.5));
  }
  for (let at = 0; at <= printed.length; at++) {
    for (const digit of digits) add(splice(at, 0, digit), "dropped digit", 1 / (places.length + 1));
  }
  return origins;
}

/** The chance of a fault that is none of the known slips. */
const otherChance = 0.002;
const copyChance = 0.25;

/** Names the likeliest slip behind one faulty cell, and the value that it points to. */
export function explainSlip(grid: Grid, index: number, expected: Expectation): { cause?: Cause; suggested: string } {
  const { lastDigit, values } = grid;
  const rounded = printAs(expected.value, grid);
  const printed = grid.cells[index]!.text;
  // A spreadsheet may have dropped trailing zeros, which a slip could have struck.
  const padded = decimalsOf(printed) < decimalsOf(rounded) ? [Number(printed).toFixed(decimalsOf(rounded))] : [];
  const digitsInSpread = (expected.spread * expected.value) / lastDigit(expected.value);
  const weigh = ({ value, chance }: Origin): number =>
    (chance * Math.exp(-(surpriseOf(value, expected) ** 2) / 2)) / Math.max(1, 2.5 * digitsInSpread);

  const isPossible = ({ value, decimals, cause }: Origin): boolean =>
    printExactly(value, grid) !== undefined &&
    (!["added digit", "dropped digit"].includes(cause) || decimals === decimalsOf(rounded));
  const origins = [printed, ...padded].flatMap(originsOf).filter(isPossible);
  const best = least(origins, (origin) => -weigh(origin));
  const isCopy = sides.some(([rows, columns]) => values[neighbourOf(grid, index, rows, columns)] === values[index]);
  if (best && weigh(best) > (isCopy ? copyChance : otherChance / Math.max(1, digitsInSpread))) {
    return { cause: best.cause, suggested: printExactly(best.value, grid)! };
  }
  return { cause: isCopy ? "copied neighbour" : undefined, suggested: rounded };
}
