import { sampleOf } from "../../common/collections.js";
import { roundingNoise, scatterOf, showsSteps, type Numbers } from "./scatter.js";
import { commonStep } from "./steps.js";

/** The worth of the last printed digit, for a value of this size. */
export type LastDigit = (value: number) => number;

const mostDecades = 24;
/** A decade with fewer cells says nothing about its own precision. */
const fewestCells = 6;

function decadeOf(value: number): number {
  return Math.min(Math.max(Math.floor(Math.log10(value)) + mostDecades / 2, 0), mostDecades - 1);
}

/** The power of ten of the last digit that is not zero: 1 for 1230, -2 for 0.250. */
function lastPower(text: string): number {
  const point = text.includes(".") ? text.indexOf(".") : text.length;
  let last = text.length - 1;
  while (last > 0 && (text[last] === "0" || text[last] === ".")) last--;
  return last < point ? point - 1 - last : point - last;
}

/** Nine cells in ten end in a digit other than zero, so a third of them is enough to show the precision. */
function commonPower(powers: readonly number[]): number {
  return Int8Array.from(powers).sort()[Math.floor((powers.length - 1) / 3)] ?? 0;
}

/**
 * Finds a table's precision from its cells. It goes by decade, as some tables keep decimals and others significant
 * digits; and by digits other than zero, as spreadsheets drop trailing zeros and a slip may add a decimal.
 */
export function lastDigitOf(numbers: readonly string[]): LastDigit {
  const texts = Array.from({ length: mostDecades }, (): string[] => []);
  for (const text of numbers) texts[decadeOf(Number(text))]!.push(text);
  const powers = texts.map((list) => sampleOf(list, 23).map(lastPower));

  const fullest = texts.reduce((best, list, decade) => (list.length > texts[best]!.length ? decade : best), 0);
  const byDecade = powers.map(() => commonPower(powers[fullest]!));
  for (let decade = fullest + 1; decade < mostDecades; decade++) {
    const [own, below] = [powers[decade]!, byDecade[decade - 1]!];
    byDecade[decade] = own.length > 0 ? Math.min(Math.max(commonPower(own), below), below + 1) : below;
  }
  for (let decade = fullest - 1; decade >= 0; decade--) {
    const [own, above] = [powers[decade]!, byDecade[decade + 1]!];
    byDecade[decade] = own.length >= fewestCells ? Math.min(commonPower(own), above) : above;
  }
  const digits = byDecade.map((power) => Number(`1e${power}`));
  const [first = 1] = digits;
  if (digits.every((digit) => digit === first)) return () => first;
  return (value) => digits[decadeOf(Math.abs(value))] ?? 1;
}

/** How exact a table's values are. */
export interface Precision {
  readonly printedDigit: LastDigit;
  /** The step to which values were rounded. It is coarser than the printed digit where they were converted after. */
  readonly lastDigit: LastDigit;
  /** The standard deviation from cell to cell beyond rounding, relative to the value; 0 in most tables. */
  readonly scatter: number;
}

/** Rounding and scatter together, as the last digit that would make a value just as uncertain. */
export function grainOf({ lastDigit, scatter }: Precision, value: number): number {
  return scatter === 0 ? lastDigit(value) : Math.hypot(lastDigit(value), (scatter * value) / roundingNoise);
}

/** The coarser step that the values were rounded to, if any. It may grow by decade, as printed digits do. */
function coarseDigitOf(numbers: Numbers, printedDigit: LastDigit): LastDigit | undefined {
  const step = commonStep(numbers.values, printedDigit);
  if (!step) return undefined;
  const multiples = Array.from(numbers.values, (value) => Math.round(value / step)).filter((multiple) => multiple > 0);
  const stepsAt = lastDigitOf(multiples.map(String));
  return (value) => Math.max(printedDigit(value), step * stepsAt(Math.round(value / step)));
}

/** Reads a table's precision from the texts of its ratings, and from how smoothly they run. */
export function precisionOf(numbers: Numbers, texts: readonly string[]): Precision {
  const printedDigit = lastDigitOf(texts);
  const coarseDigit = coarseDigitOf(numbers, printedDigit);
  const lastDigit = coarseDigit && showsSteps(numbers, printedDigit, coarseDigit) ? coarseDigit : printedDigit;
  return { printedDigit, lastDigit, scatter: scatterOf(numbers, lastDigit) };
}

function write(value: number, digit: number): string {
  return (Math.round(value / digit) * digit).toFixed(Math.max(0, -Math.round(Math.log10(digit))));
}

/** Rounds and writes a value as the table would. */
export function printAs(value: number, { lastDigit, printedDigit }: Precision): string {
  const step = lastDigit(value);
  return write(Math.round(value / step) * step, printedDigit(value));
}

/** Writes a value that the table could have printed; undefined for any other. */
export function printExactly(value: number, { lastDigit, printedDigit }: Precision): string | undefined {
  const [step, digit] = [lastDigit(value), printedDigit(value)];
  const offBy = (unit: number): number => Math.abs(value - Math.round(value / unit) * unit);
  return offBy(digit) < 1e-6 * digit && offBy(step) < 0.75 * digit ? write(value, digit) : undefined;
}
