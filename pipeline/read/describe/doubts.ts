import { comparePlaces, problemAt, type Problem } from "../../model/place.js";
import type { PrintedTable, RatingRow } from "../../model/rating-table.js";
import { surplusOf } from "../../model/row.js";
import { count, listOf, quote } from "../../model/wording.js";

function raggedness({ rpm, cells }: RatingRow, width: number): Problem[] {
  if (cells.length < width) {
    return [
      problemAt(
        rpm,
        `This row is short: it fills ${cells.length} of ${width} columns. It is kept so; put in its blanks.`,
      ),
    ];
  }
  const message = `The row ${rpm.text} has ${cells.length} cells for ${count(width, "column")}. It is kept so.`;
  return surplusOf(cells, width).length > 0 ? [problemAt(rpm, message)] : [];
}

/**
 * The reader's guesses, and what it kept although it cannot be right. A check has rules for the latter; an import must
 * tell of it too.
 */
export function doubtsOf({ assumptions, columns, rows }: PrintedTable): Problem[] {
  const cells = [...columns.map(({ teeth }) => teeth), ...rows.flatMap((row) => [row.rpm, ...row.cells])];
  const words = cells.filter(({ text, value }) => text !== "" && value === undefined);
  const kept = `Kept as printed, though no number: ${listOf(words.map(({ text }) => quote(text)))}.`;
  return [
    ...assumptions,
    ...rows.flatMap((row) => raggedness(row, columns.length)),
    ...words.slice(0, 1).map((first) => problemAt(first, kept)),
  ].sort(comparePlaces);
}
