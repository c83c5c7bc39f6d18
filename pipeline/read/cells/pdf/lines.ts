import { median } from "../../../common/statistics.js";
import { raised } from "../raised.js";
import { touchingGap, type Piece } from "./pieces.js";

/** In type heights: how far the baselines of one line may differ. Lines are at least 0.8 apart. */
const unevenness = 0.4;
/** A raised or lowered mark is at most this share of the size of its text. */
const markSize = 0.85;
/** In type heights: how far a mark stands above or below the baseline of its text, and how far from its end. */
const markOffset = { least: 0.12, most: 0.7, gap: 0.3 };

/** The pieces of one upright page, line by line and from left to right. */
export function linesOf(pieces: readonly Piece[]): Piece[][] {
  const lines = splitIntoLines(withMarksAttached(pieces.toSorted(byBaseline)).sort(byBaseline));
  return lines.map((line) => line.sort((a, b) => a.left - b.left || a.order - b.order));
}

function byBaseline(a: Piece, b: Piece): number {
  return a.baseline - b.baseline;
}

/** Cuts at the widest step until each part is level, so that a row is never cut in two for a neighbour's sake. */
function splitIntoLines(pieces: Piece[]): Piece[][] {
  const lines: Piece[][] = [];
  const pending = pieces.length > 0 ? [pieces] : [];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const steps = part.map((piece, index) => piece.baseline - (part[index - 1] ?? piece).baseline);
    const spread = part.at(-1)!.baseline - part[0]!.baseline;
    const tolerance = spread === 0 ? 0 : unevenness * median(part.map(({ size }) => size));
    if (!(spread > tolerance)) {
      lines.push(part);
      continue;
    }
    const widest = steps.reduce((most, step) => Math.max(most, step));
    let end = part.length;
    for (let index = end - 1; index >= 0; index--) {
      if (index > 0 && steps[index]! < Math.min(widest, tolerance)) continue;
      pending.push(part.slice(index, end));
      end = index;
    }
  }
  return lines;
}

/** Moves footnote marks, exponents and indices to the baseline of their text. */
function withMarksAttached(pieces: readonly Piece[]): Piece[] {
  const attached = new Map<Piece, Piece>();
  const largest = pieces.reduce((most, { size }) => Math.max(most, size), 0);
  const drawn = pieces.toSorted((a, b) => a.order - b.order);
  drawn.forEach((piece, index) => {
    const before = drawn[index - 1];
    const markBefore = before && attached.get(before);
    if (markBefore && continues(before, piece))
      attached.set(piece, { ...markOn(markBefore, piece), text: raised(piece.text) });
    else if (piece.text.length <= 4) {
      const host = hostOf(piece, pieces, largest);
      if (host && (/\d/.test(host.text) || !standsInRow(piece, pieces, largest)))
        attached.set(piece, markOn(host, piece));
    }
  });
  return pieces.map((piece) => attached.get(piece) ?? piece);
}

function continues(before: Piece, piece: Piece): boolean {
  const reach = touchingGap * piece.size;
  return Math.abs(before.baseline - piece.baseline) < reach && Math.abs(piece.left - before.right) < reach;
}

/** A speed beside the large letters of a side label looks like a mark, but has its ratings on its own baseline. */
function standsInRow(piece: Piece, pieces: readonly Piece[], largest: number): boolean {
  const slack = (markOffset.least * piece.size) / 2;
  const row = pieces.slice(firstFrom(pieces, piece.baseline - slack), firstFrom(pieces, piece.baseline + slack));
  const isPeer = ({ left, size }: Piece): boolean =>
    Math.abs(left - piece.left) > 2 * size && size * markSize < piece.size;
  return row.some((other) => isPeer(other) && !hostOf(other, pieces, largest));
}

function hostOf(mark: Piece, pieces: readonly Piece[], largest: number): Piece | undefined {
  // A mark is never under a third of the size of its text.
  const reach = markOffset.most * Math.min(largest, 3 * mark.size);
  let following: Piece | undefined;
  for (let index = firstFrom(pieces, mark.baseline - reach); index < pieces.length; index++) {
    const host = pieces[index]!;
    if (host.baseline > mark.baseline + reach) break;
    const rise = (host.baseline - mark.baseline) / host.size;
    if (Math.abs(rise) < markOffset.least || rise > markOffset.most || rise < -unevenness) continue;
    const isSmall = mark.size <= markSize * host.size;
    if (!isSmall && (rise < 2 * markOffset.least || mark.size > host.size || mark.order < host.order)) continue;
    const isNear = (gap: number): boolean =>
      gap > -touchingGap * host.size && gap < (isSmall ? markOffset.gap : touchingGap) * host.size;
    if (isNear(mark.left - host.right)) return host;
    if (isSmall && isNear(host.left - mark.right)) following = host;
  }
  return following;
}

function markOn(host: Piece, mark: Piece): Piece {
  const follows = mark.left > host.left;
  const isIndex = follows && mark.baseline > host.baseline && !/\d$/.test(host.text);
  const moved = { ...mark, text: isIndex ? mark.text : raised(mark.text), baseline: host.baseline, isMark: true };
  return follows ? { ...moved, left: host.right, followsSpace: false } : moved;
}

/** The index of the first piece at or below a baseline. */
function firstFrom(pieces: readonly Piece[], baseline: number): number {
  let [low, high] = [0, pieces.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (pieces[middle]!.baseline < baseline) low = middle + 1;
    else high = middle;
  }
  return low;
}
