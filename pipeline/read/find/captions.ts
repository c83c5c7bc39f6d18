import { placeKey, placeOf } from "../../model/place.js";
import { isValue } from "./amounts.js";
import type { Caption } from "./found.js";
import { hasColumns, isFilled, type Form, type Row, type Word } from "./grid.js";
import type { Part } from "./locate/index.js";
import { hasLetters, startsNote } from "./wording.js";
import { joined, type WordLine } from "./words.js";

/** How many lines above and below a table, and at the head and foot of its page, may speak of it. */
const reach = { above: 14, below: 10, margin: 3 };
/** A text without page breaks has no one heading. Beyond this many lines, its start says nothing of a table. */
const longestPage = 150;
/** Words with more spaces between them belong to different columns. */
const widestSpace = 2;

/** The runs of words among some cells. One number after a run belongs to it, as in `Width    20`. */
export function phrasesIn(cells: Row, form: Form): Row {
  const runs: Word[][] = [];
  const filled = cells.filter(isFilled);
  filled.forEach((word, at) => {
    const isAlone =
      isValue(word) && !filled.slice(Math.max(0, at - 1), at + 2).some((other) => other !== word && isValue(other));
    const isNear =
      !hasColumns(form) &&
      word.gap! <= widestSpace &&
      (word.left - (filled[at - 1]?.right ?? 0)) / (word.right - word.left) < word.gap! + widestSpace;
    const endsRun = isAlone && (hasColumns(form) || at === filled.length - 1) && (word.gap ?? 0) < 12 * widestSpace;
    if (runs.length > 0 && (isNear || endsRun)) runs.at(-1)!.push(word);
    else runs.push([word]);
  });
  return runs.flatMap(joined).filter(({ text }) => hasLetters(text));
}

export function captionOf(phrase: Word, side: Caption["side"]): Caption {
  return { ...placeOf(phrase), text: phrase.text, side };
}

function isLevelWith(a: Part, b: Part): boolean {
  return a !== b && a.first <= b.body.last && b.first <= a.body.last;
}

/** The words that are a part's own, and those of its page. `parts` are all the parts of that page. */
export function captionsOf(part: Part, parts: readonly Part[], lines: readonly WordLine[], form: Form): Caption[] {
  const beside = parts.filter((other) => isLevelWith(part, other));
  const stacked = parts.filter((other) => other !== part && !beside.includes(other));
  const before = Math.max(-1, ...stacked.map(({ body }) => body.last).filter((last) => last < part.first));
  const next = Math.min(lines.length, ...stacked.map(({ first }) => first).filter((first) => first > part.body.last));

  const distance = ({ left, right }: Part, phrase: Word): number =>
    Math.max(0, left - phrase.right, phrase.left - right);
  const isOwn = (phrase: Word): boolean => beside.every((other) => distance(part, phrase) <= distance(other, phrase));
  const between = (from: number, to: number): Row[] =>
    lines.slice(Math.max(0, from), Math.max(0, to)).map(({ cells }) => phrasesIn(cells, form));
  const on = (side: Caption["side"], rows: readonly Row[]): Caption[] =>
    rows.flat().map((phrase) => captionOf(phrase, isOwn(phrase) ? side : "page"));

  const start = before < 0 ? 0 : endOfNotes(lines, before + 1, part.first, form);
  const end = next < lines.length ? endOfNotes(lines, part.body.last + 1, next, form) : next;
  const first = parts[0] ?? part;
  const isOnOnePage = part.first - first.first < longestPage;
  const captions = [
    ...insideOf(part, lines, form).map((phrase) =>
      captionOf(
        phrase,
        !isOwn(phrase) ? "page" : phrase.left > part.right + (part.right - part.left) / 8 ? "beside" : "inside",
      ),
    ),
    ...on("above", between(Math.max(start, part.first - reach.above), part.first).reverse()),
    ...on("below", between(part.body.last + 1, Math.min(end, part.body.last + 1 + reach.below))),
    ...on("page", isOnOnePage && first !== part ? between(first.first - reach.above, first.first).reverse() : []),
    ...on(
      "page",
      lines.length < longestPage
        ? [
            ...between(0, Math.min(reach.margin, first.first)),
            ...between(Math.max(lines.length - reach.margin, parts.at(-1)!.body.last + 1), lines.length),
          ]
        : [],
    ),
  ];
  return withoutRepeats(captions);
}

export function withoutRepeats(captions: readonly Caption[]): Caption[] {
  const seen = new Set<string>();
  return captions.filter((caption) => seen.size < seen.add(`${placeKey(caption)} ${caption.text}`).size);
}

/** The words on the lines of a part's header and rows. A part with no header of its own has the one that it takes over. */
function insideOf(
  { header, body, first, isHeadless, block, layerName }: Part,
  lines: readonly WordLine[],
  form: Form,
): Row {
  const numbers = new Set([block.header, ...block.rows].flat().filter(isFilled).map(placeKey));
  const isWording = (word: Word): boolean => !numbers.has(placeKey(word)) || !isValue(word);
  const own = [
    ...(isHeadless && header.first >= 0 ? lines.slice(header.first, header.last + 1) : []),
    ...lines.slice(first, (layerName ? header.last : body.last) + 1),
  ];
  const phrases = own.flatMap(({ cells }) =>
    cells.every(isValue) ? [] : runsOf(cells, isWording).flatMap((run) => phrasesIn(run, form)),
  );
  return [
    ...(header.suffix ? [header.suffix] : []),
    ...phrasesIn(layerName ?? [], form),
    ...phrases.filter((phrase) => !header.cells.some((cell) => placeKey(cell) === placeKey(phrase))),
  ];
}

function runsOf(cells: Row, belongs: (word: Word) => boolean): Row[] {
  const runs: Word[][] = [[]];
  for (const word of cells) {
    if (belongs(word)) runs.at(-1)!.push(word);
    else runs.push([]);
  }
  return runs;
}

/**
 * Where, between two tables, the notes of the upper one end. In a PDF that is at the first line in larger type or with
 * much room over it; in text, after the lines that start as notes do.
 */
function endOfNotes(lines: readonly WordLine[], from: number, to: number, form: Form): number {
  const indices = lines.slice(from, to).map((_, at) => from + at);
  if (form === "pdf") {
    const roomOver = (at: number): number => lines[at]!.top - lines[at - 1]!.top - lines[at - 1]!.height;
    const most = Math.max(...indices.map(roomOver));
    return indices.find((at) => roomOver(at) >= most / 2 || lines[at]!.height > 1.2 * lines[from - 1]!.height) ?? from;
  }
  const isNote = (at: number): boolean => {
    const text = joined(lines[at]!.cells.filter(isFilled))[0]?.text ?? "";
    return startsNote(text) && !/^(?:#|\*\*|[([]|table|[表续])/i.test(text);
  };
  return indices.find((at) => !isNote(at)) ?? from;
}
