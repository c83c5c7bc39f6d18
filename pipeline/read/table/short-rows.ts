import { makeCell, type Cell } from "../../model/cell.js";
import { problemAt, type Problem } from "../../model/place.js";
import { limits } from "../limits.js";
import { columnsByPosition, columnSpans } from "./alignment.js";
import { diameterLabel } from "./body.js";
import { overLimit, padded, type Block, type Row } from "./grid.js";
import { roughValue } from "../cells/numbers.js";
import { gapBetween } from "./spaced.js";

/** How many rows on either side, and how many of a row's values, a guess looks at. */
const nearRows = 40;
const comparedValues = 20;

/** Gives the short rows of space-aligned text their blanks back, and says so wherever that is a guess. */
export function fillShortRows(block: Block, assumptions: Problem[]): Block {
  const { header } = block;
  const rows = withoutPageNumbers(block.rows, assumptions);
  if (rows.length * header.length > limits.cells) throw overLimit(header[0] ?? "", "cells");
  const fullRows = rows.filter((row) => row.length === header.length && row[0]?.text !== diameterLabel);
  const spans = columnSpans(header, fullRows);
  const positions = rows.map((row) =>
    spans && row.length < header.length ? columnsByPosition(row, spans) : undefined,
  );
  const gaps = new Set(
    fullRows.flatMap((row) => row.slice(1).map((cell, index) => gapBetween(row[index] ?? cell, cell))),
  );
  // Text that lost its blanks can line up by chance, but it shows neither holes nor padding.
  const showsHoles =
    positions.some((columns) => columns?.some((column, index) => column !== index)) && rows.some(hasWideGap);

  rows.forEach((row, index) => {
    const [label] = row;
    if (!label || row.length >= header.length) return;
    const seen = positions[index];
    const near = rows
      .slice(Math.max(0, index - nearRows), index + nearRows)
      .filter(({ length }) => length === header.length);
    const likeliest = likeliestOffset(row, near, header.length - row.length);
    const isPackedLeft = gaps.size > 1 && seen?.at(-1) === row.length - 2;
    const before = isPackedLeft ? 0 : likeliest;
    const isSettled = seen && row.length > 1 && (showsHoles || (isPackedLeft && likeliest === 0));
    rows[index] = spread(row, isSettled ? seen : row.slice(1).map((_, at) => before + at), header.length);
    if (!isSettled) assumptions.push(problemAt(label, describeGuess(row, header.length - 1, before)));
  });
  return { header, rows };
}

function hasWideGap(row: Row): boolean {
  return (
    row[0]?.text !== diameterLabel &&
    row.some((cell, index) => index > 0 && gapBetween(row[index - 1] ?? cell, cell) > 2)
  );
}

function withoutPageNumbers(rows: readonly Row[], assumptions: Problem[]): Row[] {
  let lastSpeed = NaN;
  return rows.filter((row) => {
    const [label] = row;
    const isPageNumber = label?.value !== undefined && row.length === 1 && label.value < lastSpeed;
    if (row.length > 1) lastSpeed = speedOf(row);
    if (isPageNumber)
      assumptions.push(problemAt(label, `${label.text} stands alone. It is left out, as a page number would be.`));
    return !isPageNumber;
  });
}

function speedOf(row: Row | undefined): number {
  return (row?.[0] && roughValue(row[0])) ?? NaN;
}

function ratingOf(cell: Cell | undefined): number {
  return cell?.value ?? (Number(cell?.text.replace(",", ".")) || NaN);
}

/** The number of blanks before a row's values with which they best continue the two rows nearest in speed. */
function likeliestOffset(row: Row, fullRows: readonly Row[], blanks: number): number {
  const speed = speedOf(row);
  const distance = (other: Row): number => Math.abs(Math.log(speedOf(other) / speed));
  const [nearest, second] = fullRows.filter((other) => distance(other) >= 0).sort((a, b) => distance(a) - distance(b));
  if (!nearest) return 0;
  const expected = nearest.map((cell, column) => {
    const slope = Math.log(ratingOf(cell) / ratingOf(second?.[column])) / Math.log(speedOf(nearest) / speedOf(second));
    return ratingOf(cell) * (speed / speedOf(nearest)) ** (Number.isNaN(slope) ? 1 : Math.max(-3, Math.min(1, slope)));
  });
  const values = row.slice(1, 1 + comparedValues).map(ratingOf);
  const misfits = Array.from({ length: blanks + 1 }, (_, offset) =>
    values.reduce((sum, value, index) => {
      const misfit = Math.abs(Math.log(value / (expected[1 + offset + index] ?? NaN)));
      // The cap keeps one misprint, or one blank in the nearest row, from deciding.
      return sum + (misfit < 0.5 ? misfit : 0.5);
    }, 0),
  );
  return misfits.indexOf(Math.min(...misfits));
}

function spread(row: Row, columns: readonly number[], length: number): Row {
  const cells = row.slice(0, 1);
  row.slice(1).forEach((cell, index) => {
    while (cells.length <= (columns[index] ?? 0)) cells.push(makeCell(cell, ""));
    cells.push(cell);
  });
  return padded(cells, length);
}

function describeGuess(row: Row, width: number, before: number): string {
  const values = row.length - 1;
  if (values === 0) return `${row[0]?.text} stands alone. It is taken as a speed with no ratings.`;
  const after = width - values - before;
  const sides = [before > 0 && `${before} at the left`, after > 0 && `${after} at the right`].filter(Boolean);
  return (
    `The row ${row[0]?.text} is short: it fills ${values} of ${width} columns. Its blanks are assumed to be ` +
    `${sides.join(" and ")}. Check the page, and write "-" for each blank.`
  );
}
