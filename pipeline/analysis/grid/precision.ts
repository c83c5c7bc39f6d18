import type { Cell } from "../../model/cell.js";
import { sampleOf } from "../../common/collections.js";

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
export function lastDigitOf(cells: readonly (Cell | undefined)[]): LastDigit {
  const texts = Array.from({ length: mostDecades }, (): string[] => []);
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    if (cell?.value && cell.value > 0) texts[decadeOf(cell.value)]!.push(cell.text);
  }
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

/** Writes a value as the table would print it. */
export function printAs(value: number, lastDigit: LastDigit): string {
  const digit = lastDigit(value);
  return (Math.round(value / digit) * digit).toFixed(Math.max(0, -Math.round(Math.log10(digit))));
}

/** Whether the table could have printed this value. */
export function isPrintable(value: number, lastDigit: LastDigit): boolean {
  const digits = value / lastDigit(value);
  return Math.abs(digits - Math.round(digits)) < 1e-6;
}
