import { problemAt, type Problem } from "../../model/place.js";
import { isCount, isNumber, labelValue } from "./amounts.js";
import { attempt } from "../attempt.js";
import { captionsOf } from "./captions.js";
import { byColumns, byRows, continuedBy } from "./continued.js";
import { recordsIn } from "./forms/records.js";
import { withStreamsAsRows } from "./forms/stream.js";
import type { Caption } from "./found.js";
import { centreOf, hasColumns, type Draft, type Form, type Word } from "./grid.js";
import { likenessOf } from "./likeness.js";
import { headersOn, partsUnder, type Header, type Part } from "./locate/index.js";
import { leftOver } from "./unread.js";
import type { WordLine } from "./words.js";

/** A table or a part of one, with the words around it. */
export interface Piece extends Draft {
  readonly captions: readonly Caption[];
}

export interface PageReading {
  readonly pieces: readonly Piece[];
  readonly unread: readonly Problem[];
  /** The parts that reach furthest down, whose rows may go on overleaf. */
  readonly open: readonly Part[];
  /** A doubt for the table before, if rows that could not be placed come first on this page. */
  readonly doubtsBefore: readonly Problem[];
}

/** The lines of a title that help to tell what a table is. */
const titleCaptions = 6;
/** After so many rows of something else, none of them is tried as a header. This keeps the work linear. */
const longTable = 30;
/** The lines that may stand at the head of a page, over rows that go on from the page before. */
const pageHead = 6;

/** The rating tables on one page. `earlier` are the latest pieces before it, and `open` those of the page before. */
export function readPage(
  words: readonly WordLine[],
  form: Form,
  earlier: readonly Piece[],
  open: readonly Part[],
): PageReading {
  const lines = withStreamsAsRows(words, form);
  const taken = new Set<Word>();
  const parts: Part[] = [];
  const unread: Problem[] = [];
  const records = recordsIn(lines, form, taken);
  const doubtful: Part[] = [];
  const explained = new Set<number>();

  const continues = ({ block }: Part): boolean => {
    const recent = [...earlier, ...parts.slice(-4)];
    return [byRows, byColumns].some((way) => continuedBy(block, recent, way));
  };
  const accept = (part: Part): void => {
    parts.push(part);
    for (const word of [...part.header.cells, ...part.body.entries.flatMap(({ values }) => values)]) taken.add(word);
  };
  const under = (header: Header, diameters?: Part["diameters"]): Part[] =>
    attempt(() => partsUnder(header, lines, form, taken, diameters), unread) ?? [];

  for (const before of open.filter(({ header }, at) => header !== open[at - 1]?.header)) {
    for (const part of under(overleaf(before, lines, form), before.diameters)) {
      if (part.body.entries.some(({ values }) => values.some((word) => taken.has(word)))) continue;
      if (continues(part)) accept(part);
      else if (hasSameLabels(part, before) && likeness(part, lines, form, before) === "ratings")
        accept(withBorrowedHeader(part));
    }
  }
  const countAt = (index: number): number => lines[index]?.cells.filter(isNumber).length ?? 0;
  let passedOver = -1;
  for (let index = 0; index < lines.length; index++) {
    if (index <= passedOver && countAt(index) === countAt(index - 1)) continue;
    for (const header of headersOn(lines, index, form)) {
      if (header.cells.some((cell) => taken.has(cell)) || parts.slice(-8).some((part) => covers(part, header)))
        continue;
      const found = under(header);
      for (const part of found) {
        const verdict = continues(part) ? "ratings" : likeness(part, lines, form, found[0]);
        if (verdict === "ratings") accept(part);
        else if (part.body.entries.length > longTable) passedOver = Math.max(passedOver, part.body.last);
        if (verdict === "unsure") doubtful.push(part);
        if (verdict === "unsure" || verdict === "neighbour")
          for (let at = part.first; at <= part.body.last; at++) explained.add(at);
      }
    }
  }

  for (const { header, body } of doubtful) {
    if (!body.entries.some(({ values }) => values.some((word) => taken.has(word))))
      unread.push(problemAt(header.cells[0]!, unsure));
  }
  parts.sort((a, b) => (a.first <= b.body.last && b.first <= a.body.last ? a.left - b.left : a.first - b.first));
  const left = leftOver(lines, (word, at) => taken.has(word) || explained.has(at), parts.length + records.length > 0);
  const pieces = parts.map((part, at) => ({
    block: part.block,
    assumptions: [
      ...part.assumptions,
      ...left.flatMap(({ line, problem }) =>
        line > part.first && line <= part.body.last + 3 ? { ...problem, message: runsOn } : [],
      ),
    ],
    captions: captionsOf(part, [parts[0]!, ...parts.slice(Math.max(1, at - 8), at + 9)], lines, form),
  }));
  const lowest = parts.at(-1)?.first ?? 0;
  return {
    pieces: [...pieces, ...records],
    unread: [...unread, ...left.map(({ problem }) => problem)],
    doubtsBefore: left.flatMap(({ line, problem }) =>
      open.length > 0 && line < Math.min(pageHead, parts[0]?.first ?? Infinity) ? { ...problem, message: runsOn } : [],
    ),
    open: parts.filter(({ body }) => body.last >= lowest),
  };
}

const unsure = "This table may hold ratings, but its words and its numbers do not both say so. It is not read.";
const runsOn = "These numbers look like ratings of the table before them, but could not be placed in it.";

function covers({ first, body, left, right }: Part, header: Header): boolean {
  return (
    header.first >= first &&
    header.first <= body.last &&
    header.rank === 0 &&
    header.cells[0]!.left < right &&
    header.cells.at(-1)!.right > left
  );
}

/** `headed` is the part over which the header stands. */
function likeness(part: Part, lines: readonly WordLine[], form: Form, headed = part): ReturnType<typeof likenessOf> {
  return likenessOf(part.block, () => {
    const captions = [...new Set([part, headed])].flatMap((each) =>
      each.header === part.header ? captionsOf(each, [each], lines, form) : [],
    );
    const on = (side: Caption["side"]): string[] =>
      captions.filter((caption) => caption.side === side).map(({ text }) => text);
    return { inside: on("inside"), above: on("above").slice(0, titleCaptions) };
  });
}

/** A header as it would stand on the next page, whose margin may differ. */
function overleaf({ header, body }: Part, lines: readonly WordLine[], form: Form): Header {
  const last = body.entries.at(-1)?.label;
  const label = lines.find(({ cells }) => cells.filter(isNumber).length > header.cells.length / 2)?.cells.find(isCount);
  const shift = last && label && form === "pdf" && header.rank === 0 ? centreOf(label) - centreOf(last) : 0;
  const cells = hasColumns(form)
    ? header.cells
    : header.cells.map((cell) => ({ ...cell, left: cell.left + shift, right: cell.right + shift }));
  return { ...header, first: -1, last: -1, cells, limit: header.limit + shift };
}

function hasSameLabels(a: Part, b: Part): boolean {
  return [0, 1, 2].every((at) => labelValue(a.body.entries[at]?.label) === labelValue(b.body.entries[at]?.label));
}

function withBorrowedHeader(part: Part): Part {
  const doubt = problemAt(
    part.body.entries[0]!.label!,
    "This table has no header. That of the page before is assumed.",
  );
  return { ...part, assumptions: [...part.assumptions, doubt] };
}
