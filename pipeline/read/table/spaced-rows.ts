import type { Cell } from "../../model/cell.js";
import { problemAt, type Problem } from "../../model/place.js";
import { withText, type Block, type Row } from "./grid.js";
import { areDiameters } from "./header.js";
import { repeatsHeader } from "./headings.js";
import { isBlankMark, isNumeric, isWhole, risesInWholes, roughValue } from "../cells/numbers.js";
import { gapBetween, joined, joinPairs, mayBeGrouped } from "./spaced.js";
import { isWords, namesDiameter, namesSpeed, startsNote } from "./wording.js";

/** Finds the speed of each row of space-aligned text: a space may stand inside it, and a word before it. */
export function mendSpacedRows(block: Block, assumptions: Problem[]): Block {
  const { rows } = block;
  const header = withDiameterHeading(block);
  const headings = block.header.slice(1);
  let lastSpeed = 0;
  const mended = rows.map((words) => {
    if (repeatsHeader(words, headings)) return words;
    const row = withGroupedRatings(
      withGroupedSpeed(withoutSideLabel(words, header.length, assumptions), header.length, lastSpeed, assumptions),
      header.length,
      assumptions,
    );
    if (row.length > 1 && row[0] && isWhole(row[0])) lastSpeed = roughValue(row[0]) ?? lastSpeed;
    return row;
  });
  return { header, rows: mended };
}

/** With speeds across the top, the headings of teeth and diameters have run together as the corner. */
function withDiameterHeading({ header, rows }: Block): Row {
  const data = rows.filter((row) => isWhole(row[0]) && row.length > 1);
  const column = (index: number): Row => data.flatMap((row) => row[index] ?? []);
  const [first] = column(1);
  const hasDiameters = first && header[0]?.text.split(" ").some(namesDiameter) && areDiameters(column(1), column(0));
  return hasDiameters ? header.toSpliced(1, 0, withText(first, "mm")) : header;
}

function hasDecimals({ text }: Cell): boolean {
  return /[.,．]/.test(text) || isBlankMark(text);
}

/** A PDF puts the words of an upright axis label into the rows beside it. */
function withoutSideLabel(row: Row, length: number, assumptions: Problem[]): Row {
  const [label, speed, ...ratings] = row;
  if (!label || !speed || isNumeric(label) || !isWhole(speed) || ratings.length < 2) return row;
  const isSideLabel = namesSpeed(label.text) || (isWords(label.text) && !startsNote(label.text));
  const isRow = row.length === length + 1 || ratings.every(hasDecimals);
  if (!isSideLabel || !isRow || risesInWholes(row.slice(1))) return row;
  assumptions.push(problemAt(label, `"${label.text}" is left out, and ${speed.text} is taken as this row's speed.`));
  return row.slice(1);
}

function withGroupedSpeed(row: Row, length: number, lastSpeed: number, assumptions: Problem[]): Row {
  const [thousands, units, ...ratings] = row;
  if (!thousands || !units || !mayBeGrouped(thousands, units) || !isWhole(units)) return row;
  const alone = roughValue(thousands) ?? 0;
  const together = 1000 * alone + (roughValue(units) ?? 0);
  const continuesSpeeds = alone < Math.max(lastSpeed, 5) && together <= 10 * Math.max(lastSpeed, 500);
  const standsApart =
    ratings.length > 0 && ratings.every((cell, index) => gapBetween(row[index + 1] ?? cell, cell) > 1);
  const isLoneWhole = ratings.length > 0 && ratings.every(hasDecimals);
  const isSettled =
    standsApart || (row.length > length && (continuesSpeeds || isLoneWhole)) || (continuesSpeeds && isLoneWhole);
  if (!isSettled && !continuesSpeeds) return row;
  if (!isSettled) {
    assumptions.push(
      problemAt(thousands, `"${thousands.text} ${units.text}" is taken as one speed, not a speed and a rating.`),
    );
  }
  return [...joined([thousands, units]), ...ratings];
}

function mayBeOneRating(left: Cell, right: Cell): boolean {
  return left.text.length === 1 && mayBeGrouped(left, right);
}

/** Ratings such as `1 160` are joined where the row is too long and that makes it fit. Elsewhere they are a guess. */
function withGroupedRatings(row: Row, length: number, assumptions: Problem[]): Row {
  const ratings = row.slice(1);
  const grouped = [...row.slice(0, 1), ...joinPairs(ratings, mayBeOneRating)];
  if (grouped.length === length) return grouped;
  ratings.forEach((left, index) => {
    const right = ratings[index + 1];
    if (!right || !mayBeOneRating(left, right)) return;
    const fix = `If it is one, write ${left.text}${right.text}.`;
    assumptions.push(problemAt(left, `"${left.text} ${right.text}" is taken as two ratings. ${fix}`));
  });
  return row;
}
