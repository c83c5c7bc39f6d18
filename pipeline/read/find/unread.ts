import { problemAt, type Problem } from "../../model/place.js";
import { amountOf, hasDecimals, isCount, isNumber, labelValue } from "./amounts.js";
import { mostOf, pairsOf, type Row, type Word } from "./grid.js";
import { areSpeeds } from "./likeness.js";
import { medianOf, slopeOf } from "./surface.js";
import { namesRatings, namesSpeed, namesTeeth } from "./wording.js";
import type { WordLine } from "./words.js";

/** Fewer rows or values than this look like ratings by chance. */
const fewest = { rows: 3, values: 3, scattered: 60 };

/** The places on a page that look like ratings, but that no table has taken. */
export function leftOver(
  lines: readonly WordLine[],
  isTaken: (word: Word, line: number) => boolean,
  hasTables: boolean,
): { line: number; problem: Problem }[] {
  const free = lines.map(({ cells }, line) => cells.filter((word) => isNumber(word) && !isTaken(word, line)));
  const stretches: { line: number; last: number; rows: Row[] }[] = [];
  free.forEach((row, line) => {
    if (!isRowLike(row)) return;
    const stretch = stretches.at(-1);
    if (!stretch || line - stretch.last > 3) stretches.push({ line, last: line, rows: [] });
    Object.assign(stretches.at(-1)!, { last: line }).rows.push(row);
  });
  const found = stretches
    .filter(({ rows }) => areRatingRows(rows))
    .map(({ line, rows }) => ({
      line,
      problem: problemAt(rows[0]![0]!, "These rows look like ratings, but no header of tooth counts fits them."),
    }));
  const scattered = free.filter(({ length }) => length < fewest.values).flat();
  const first = scattered.find(hasDecimals) ?? scattered[0];
  if (found.length > 0 || hasTables || !first || scattered.length < fewest.scattered || !speaksOfRatings(lines))
    return found;
  const message =
    "This page speaks of ratings, but its numbers stand in no rows. Import the PDF, or copy the text with its layout.";
  return [{ line: 0, problem: problemAt(first, message) }];
}

/** A speed, and values that grow by small steps. */
function isRowLike(row: Row): boolean {
  if (row.length <= fewest.values || !isCount(row[0])) return false;
  const values = row.slice(1).map(amountOf);
  const isStep = ([a, b]: readonly [number, number]): boolean => b >= a && b < 1.5 * a;
  return pairsOf(values).filter(isStep).length >= 0.7 * (values.length - 1) && Math.max(...values) > 1.15 * values[0]!;
}

function areRatingRows(rows: readonly Row[]): boolean {
  const slopes = pairsOf(rows).map(([a, b]) =>
    slopeOf(amountOf(a.at(-2)), amountOf(b.at(-2)), labelValue(a[0]), labelValue(b[0])),
  );
  const slope = medianOf(slopes);
  const labels = rows.map((row) => row[0]!);
  const rise = mostOf(pairsOf(labels), ([a, b]) => labelValue(b) > labelValue(a));
  // A list of lengths runs on from line to line.
  const isList = mostOf(
    pairsOf(rows),
    ([a, b]) => amountOf(a[0]) < amountOf(a[1]) && amountOf(a.at(-1)) < amountOf(b[0]),
  );
  return rows.length >= fewest.rows && !isList && rise && areSpeeds(labels) && slope > -0.6 && slope < 1.15;
}

/** Short lines, not prose, name ratings and both axes. */
function speaksOfRatings(lines: readonly WordLine[]): boolean {
  const texts = lines
    .filter(({ cells }) => cells.length <= 12 && !cells.every(isNumber))
    .map(({ cells }) => cells.map(({ text }) => text).join(" "));
  return [namesRatings, namesSpeed, namesTeeth].every((names) => texts.some(names));
}
