import type { Cell } from "../../model/cell.js";
import type { Row } from "./grid.js";

interface Span {
  readonly from: number;
  readonly to: number;
}

const wideCharacter = /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60]/g;

/** Where each cell after the label shows on the screen, on which a Chinese character takes two places. */
function spansOf(row: Row): Span[] {
  let shift = 0;
  return row
    .map(({ column, text }: Cell) => {
      const from = column + shift;
      shift += text.match(wideCharacter)?.length ?? 0;
      return { from, to: column + text.length + shift };
    })
    .slice(1);
}

/** The strips of the page that the columns take, if their cells stand under each other. */
export function columnSpans(header: Row, fullRows: readonly Row[]): Span[] | undefined {
  const union = (rows: readonly Row[]): Span[] =>
    rows.map(spansOf).reduce((all, spans) =>
      all.map(({ from, to }, index) => ({
        from: Math.min(from, spans[index]?.from ?? from),
        to: Math.max(to, spans[index]?.to ?? to),
      })),
    );
  const areApart = (spans: Span[]): boolean => spans.every(({ from }, index) => from > (spans[index - 1]?.to ?? 0));
  // A long corner label may push the header aside while the rows still line up.
  return [[header, ...fullRows], ...(fullRows.length > 1 ? [fullRows] : [])].map(union).find(areApart);
}

/** The column of each cell after the label, if each stands in one column of its own. */
export function columnsByPosition(row: Row, columns: readonly Span[]): number[] | undefined {
  const found: number[] = [];
  let index = 0;
  for (const { from, to } of spansOf(row)) {
    while ((columns[index]?.to ?? Infinity) <= from) index++;
    const isInOne = (columns[index]?.from ?? Infinity) < to && (columns[index + 1]?.from ?? Infinity) >= to;
    if (!isInOne) return undefined;
    found.push(index++);
  }
  return found;
}
