import type { Cell } from "../../model/cell.js";
import { withText, type Row } from "./grid.js";
import { areDiameters } from "./header.js";
import {
  isBlankMark,
  isDamagedNumber,
  isFootnoteMark,
  isNumeric,
  narrow,
  roughValue,
  splitHeading,
} from "../cells/numbers.js";
import { isHeaderWording, isWords } from "./wording.js";

export function joined(cells: Row): Row {
  const [first] = cells;
  return first ? [withText(first, cells.map(({ text }) => text).join(" "))] : [];
}

/** Joins each cell to the one before it where `belongTogether` says so. */
export function joinPairs(
  row: Row,
  belongTogether: (left: Cell, right: Cell, before: Cell | undefined) => boolean,
): Row {
  const cells: Cell[] = [];
  for (const cell of row) {
    const left = cells.at(-1);
    if (left && belongTogether(left, cell, cells.at(-2))) cells.splice(-1, 1, ...joined([left, cell]));
    else cells.push(cell);
  }
  return cells;
}

export function gapBetween(left: Cell, right: Cell): number {
  return right.column - left.column - left.text.length;
}

/** Whether two words may be one number, such as `1 160`. */
export function mayBeGrouped(left: Cell, right: Cell): boolean {
  return (
    gapBetween(left, right) === 1 && /^[1-9]\d?$/.test(narrow(left.text)) && /^\d{3}(?!\d)/.test(narrow(right.text))
  );
}

function isValue(cell: Cell): boolean {
  return isNumeric(cell) || isBlankMark(cell.text) || isDamagedNumber(cell.text);
}

/** The words before the first number are one label, and a line of prose is one cell. */
export function toCells(words: Row): Row {
  const start = words.findIndex(isValue);
  if (start < 0) return joined(words);
  const label = joined(words.slice(0, start));
  const values = withWholeValues(words.slice(start));
  const prose = values.filter((cell) => !isValue(cell) && /\p{L}/u.test(cell.text));
  const isProse =
    2 * prose.length >= values.length &&
    (start > 0 || prose.length > 1) &&
    prose.some(({ text }) => start > 0 || isWords(text));
  if (isProse) return joined(words);
  const isHeader = label.some(({ text }) => isHeaderWording(text));
  return [...label, ...(isHeader ? withGroupedSpeeds(withDiameters(values)) : withDiameters(values))];
}

/** Puts back together what a space plainly only seems to part: `1 000`, `20.5 *`, and `1 160` among wider gaps. */
function withWholeValues(words: Row): Row {
  const pairs = words.flatMap((right, index) => (index > 0 ? [[words[index - 1] ?? right, right] as const] : []));
  const isRoomy =
    pairs.some((pair) => gapBetween(...pair) > 2) &&
    pairs.every((pair) => gapBetween(...pair) > 1 || mayBeGrouped(...pair));
  return joinPairs(words, (left, right, before) => {
    if (!mayBeGrouped(left, right)) {
      const isSuffix =
        right.value === undefined && (isFootnoteMark(right.text) || /^(?:\d\)|rpm|r\/min)$/.test(right.text));
      return isSuffix && isNumeric(left);
    }
    const previous = (before && before !== words[0] && roughValue(before)) || 0;
    const isOneDigit = left.text.length === 1;
    return right.text.startsWith("0") || (isOneDigit ? isRoomy || previous >= 500 : previous >= 5000);
  });
}

/** `22 155.64 24 169.79` is two header cells. */
function withDiameters(values: Row): Row {
  if (values.length < 4 || values.length % 2 === 1) return values;
  const pairs = joinPairs(
    values,
    (left, right) => !left.text.includes(" ") && splitHeading(`${left.text} ${right.text}`) !== undefined,
  );
  if (2 * pairs.length !== values.length) return values;
  const teeth = values.filter((_, index) => index % 2 === 0);
  const diameters = pairs.map((pair) => withText(pair, splitHeading(pair.text)?.[1] ?? ""));
  return areDiameters(diameters, teeth) ? pairs : values;
}

/** A header rises, so in `950 1 160` the 1 is no cell of its own. */
function withGroupedSpeeds(values: Row): Row {
  return joinPairs(
    values,
    (left, right, before) =>
      mayBeGrouped(left, right) &&
      Number(left.text) < Math.max(5, (before && roughValue(before)) ?? 0) &&
      /^\d+$/.test(right.text),
  );
}
