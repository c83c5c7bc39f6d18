import { problemAt, type Problem } from "../../../model/place.js";
import { isCount, isNumber, labelValue } from "../amounts.js";
import { blankAt, isFilled, pairsOf, type Row } from "../grid.js";
import { isInScale } from "../surface.js";
import { hasLetters } from "../wording.js";
import type { WordLine } from "../words.js";
import { rowOf, type Entry } from "./entry.js";
import type { Placed } from "./pairing.js";

/** The rows of one table, and the indices of their first and last line. */
export interface Body {
  readonly entries: readonly Entry[];
  readonly first: number;
  readonly last: number;
  readonly assumptions: readonly Problem[];
}

/** Side labels, notes and the foot and head of a page may stand between two rows, but no more lines than this. */
const longestBreak = 14;
/** A row is held against no more than this many before it. */
const recentRows = 60;

const countOf = ({ values }: Entry): number => values.filter(isFilled).length;

/**
 * The rows under a header, down to the last that is surely the table's. Any line of numbers between two sure rows is
 * a row, however garbled. Where the speeds start over, another table under the same header begins.
 */
export function bodiesIn(placed: Iterable<Placed>, lines: readonly WordLine[], width: number): Body[] {
  const bodies: Body[] = [];
  let rows: Placed[] = [];
  let waiting: Placed[] = [];
  const close = (): void => {
    if (rows.length > 0) bodies.push(bodyOf(rows, waiting, lines, width));
    rows = [];
    waiting = [];
  };
  for (const entry of placed) {
    const isSure = rows.length === 0 ? isFirstRow(entry, width) : continues(entry, rows, waiting, lines, width);
    const startsOver = rows.length > 2 && repeatsStart(entry, rows, waiting);
    if (startsOver) {
      const repeated = waiting.at(-1)?.label?.text === rows[0]?.label?.text ? waiting.splice(-1) : rows.splice(-1);
      const hasOwnHeader = waiting.some((other) => !other.label && 2 * countOf(other) > width);
      close();
      if (hasOwnHeader) break;
      rows = [...repeated, entry];
    } else if (isSure) {
      rows.push(...waiting.filter((other) => isKept(other, rows.at(-1), entry, width)), entry);
      waiting = [];
    } else if (isHeader(entry, width) || waiting.push(entry) > longestBreak) break;
  }
  close();
  return bodies;
}

function isWorded({ words }: Entry): boolean {
  return words.some(({ text }) => hasLetters(text));
}

function isHeader(entry: Entry, width: number): boolean {
  const numbers = [...(entry.label ? [entry.label] : []), ...entry.values.filter(isFilled)];
  const isRow = entry.label !== undefined && entry.values.length === width && !isWorded(entry);
  const rises = pairsOf(numbers).every(([a, b]) => labelValue(a) < labelValue(b));
  return !isRow && numbers.length >= Math.min(3, width) && rises && numbers.every(isCount);
}

function isFirstRow(entry: Entry, width: number): boolean {
  const isPlaced = entry.values.length === width && entry.words.length < 3;
  return (
    entry.label !== undefined &&
    entry.values.some(isNumber) &&
    (countOf(entry) > 1 || isPlaced) &&
    !(isHeader(entry, width) && (isWorded(entry) || !isPlaced) && labelValue(entry.label) < 50)
  );
}

/** Whether this row and the one before have the table's first two labels again. */
function repeatsStart(entry: Placed, rows: readonly Placed[], waiting: readonly Placed[]): boolean {
  const before = waiting.at(-1) ?? rows.at(-1);
  return [before, entry].every((row, at) => row?.label && countOf(row) > 0 && row.label.text === rows[at]?.label?.text);
}

function continues(
  entry: Placed,
  rows: readonly Placed[],
  waiting: readonly Placed[],
  lines: readonly WordLine[],
  width: number,
): boolean {
  if (!entry.label || countOf(entry) === 0) return false;
  const recent = rows.slice(-recentRows);
  const last = rows.at(-1)!;
  const label = labelValue(entry.label);
  const direction =
    labelValue(last.label) < labelValue(rows.at(-2)?.label) &&
    labelValue(rows.at(-2)?.label) < labelValue(rows.at(-3)?.label)
      ? -1
      : 1;
  const goesOn = direction * (label - labelValue(last.label)) > 0;
  const isNew = !recent.some((row) => labelValue(row.label) === label);
  const isWide = 2 * countOf(entry) > Math.min(width, countOf(last));
  const isFull = entry.values.length === width && isWide;
  const isPlain = !isWorded(entry) && !isHeader(entry, width);
  const fits = (): boolean => isInScale(rowOf(entry), recent.map(rowOf));
  if (waiting.length === 0 && isNextLine(entry, rows, lines)) {
    if (isPlain ? goesOn || isWide : goesOn && isFull && !isHeader(entry, width)) return true;
  }
  if (isPlain && isFull && isNew && goesOn) return true;
  return (goesOn || (isPlain && isWide && isNew)) && fits() && (goesOn || !isHeader(entry, width));
}

/** Whether no more room stands above a line than between the rows before it. */
function isNextLine(entry: Placed, rows: readonly Placed[], lines: readonly WordLine[]): boolean {
  const topOf = (row: Placed | undefined): number => lines[row?.at ?? -1]?.top ?? NaN;
  const usual = topOf(rows.at(-1)) - topOf(rows.at(-2)) || 2 * (lines[entry.at]?.height ?? 1);
  return topOf(entry) - topOf(rows.at(-1)) <= 1.6 * usual;
}

/** Of the lines between two sure rows: any with values, and a lone number that is a speed in its place. */
function isKept(entry: Entry, before: Entry | undefined, after: Entry, width: number): boolean {
  if (countOf(entry) > 0) return before !== undefined || 2 * countOf(entry) >= width;
  return labelValue(entry.label) > labelValue(before?.label) && labelValue(entry.label) < labelValue(after.label);
}

function bodyOf(sure: readonly Placed[], after: readonly Placed[], lines: readonly WordLine[], width: number): Body {
  const rows = [...sure];
  const assumptions: Problem[] = [];
  for (const entry of after) {
    if (!isNextLine(entry, rows, lines) || isWorded(entry) || entry.at !== rows.at(-1)!.at + 1) break;
    const step = labelValue(entry.label) / labelValue(rows.at(-1)?.label);
    // The fastest speeds may be rated for no pulley.
    if (countOf(entry) === 0 ? step > 1 && step <= 2 : 2 * countOf(entry) > width && !entry.label) rows.push(entry);
    else {
      const [first] = [...(entry.label ? [entry.label] : []), ...entry.values.filter(isFilled)];
      if (first && countOf(entry) > 0)
        assumptions.push(
          problemAt(
            first,
            `The numbers from ${first.text} on stand right under the table, but are not taken as a row of it.`,
          ),
        );
      break;
    }
  }
  return {
    entries: rows.map(withLabel),
    first: rows[0]!.at,
    last: Math.max(...rows.slice(-recentRows).map(({ at }) => at)),
    assumptions,
  };
}

function withLabel(entry: Entry): Entry {
  const values: Row = entry.values.filter(isFilled);
  const [first] = values;
  if (entry.label || !first) return entry;
  return { ...entry, label: { ...blankAt(first), doubt: `The row that starts with ${first.text} has no speed.` } };
}
