import { isCount, isNumber, amountOf } from "../amounts.js";
import { centreOf, mostOf, type Row, type Word } from "../grid.js";

/** What one line holds for a table. */
export interface Entry {
  /** The speed, or with speeds across the top the tooth count. */
  readonly label?: Word;
  /** Under the header. Blanks are there only where the format has columns. */
  readonly values: Row;
  /** Words before and among the values, such as a side label. */
  readonly words: Row;
  /** With speeds across the top, what stands between the tooth count and the ratings. */
  readonly diameters?: Row;
}

/** One way to take a table's part out of the lines under its header. */
export type Cut = (cells: Row, lastLabel: number) => Entry;

/** What a cut is made from. */
export interface Sample {
  /** The first lines of numbers under the header. */
  readonly rows: readonly Row[];
  /** The ratings of the tables found so far. */
  readonly taken: ReadonlySet<Word>;
}

export function rowOf({ label, values }: Entry): Row {
  return label ? [label, ...values] : [];
}

/** Whether one rating may be the next after another in its row. */
export function follows(left: Word | undefined, right: Word | undefined): boolean {
  const ratio = amountOf(right) / amountOf(left);
  return ratio > 0.85 && ratio < 1.6;
}

/** Whether two words stand in one column. */
export function overlap(a: Pick<Word, "left" | "right">, b: Pick<Word, "left" | "right">): boolean {
  return a.left < b.right && b.left < a.right;
}

/**
 * The column of labels: the nearest column of whole numbers beside a header that is no table's ratings. A header may
 * have lost its first counts, so a column that the rows go on from is passed over too.
 */
function labelColumn({ rows, taken }: Sample, edge: number, side: "left" | "right"): Row {
  const isBeside = (word: Word): boolean => (side === "left" ? centreOf(word) < edge : centreOf(word) > edge);
  const nearest = rows.flatMap((row) => {
    const counts = row.filter((word) => isBeside(word) && isCount(word) && !taken.has(word));
    return counts.at(side === "left" ? -1 : 0) ?? [];
  });
  const middle = nearest.toSorted((a, b) => centreOf(a) - centreOf(b))[nearest.length >> 1];
  if (!middle) return [];
  const column = nearest.filter((word) => overlap(word, middle));
  const isRatings = mostOf(column, (word) => {
    const numbers = rows.find((row) => row.includes(word))!.filter(isNumber);
    return follows(word, numbers[numbers.indexOf(word) + 1]);
  });
  const further = side === "left" && isRatings ? labelColumn({ rows, taken }, middle.left, side) : [];
  return 2 * further.length > column.length ? further : column;
}

/** The labels at a header's left, unless those at its right label far more rows. */
export function labelsBeside(sample: Sample, from: number, to: number): Row {
  const [left, right] = [labelColumn(sample, from, "left"), labelColumn(sample, to, "right")];
  return right.length > 2 * left.length ? right : left;
}
