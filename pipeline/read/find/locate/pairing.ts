import { isCount, labelValue } from "../amounts.js";
import { isFilled } from "../grid.js";
import type { WordLine } from "../words.js";
import type { Reading } from "./cuts.js";
import { readsAsHeader } from "./headers.js";
import type { Entry } from "./entry.js";

/** An entry with the index of its line. */
export interface Placed extends Entry {
  readonly at: number;
  /** Whether it may be the header of the next table. */
  readonly isHeading: boolean;
}

/** More speeds than this never wait for their rows. */
const longestWait = 80;
const guess = "Some speeds stand on other lines than their ratings. They are matched in their order.";

/**
 * The entries under a header, each speed with its values. Text taken from a PDF may put a speed on the line before or
 * after its row, or several speeds before their rows.
 */
export function* entriesUnder(
  { header, cut }: Reading,
  lines: readonly WordLine[],
  skipped: ReadonlySet<number>,
): Generator<Placed> {
  const width = header.cells.length;
  const isAlone = (entry: Entry): boolean =>
    isCount(entry.label) && !entry.values.some(isFilled) && entry.words.every(({ left }) => left < entry.label!.left);
  const lacksLabel = ({ label, values, isHeading }: Placed): boolean =>
    !label && (!isHeading || speeds.length > 1) && 2 * values.filter(isFilled).length > width;
  const paired = ({ label, at: labelAt }: Placed, row: Placed): Placed => {
    const [a, b] = [lines[labelAt]!, lines[row.at]!];
    const isLevel = Math.abs(a.top - b.top) < a.height;
    return {
      ...row,
      isHeading: false,
      label: isLevel ? label : { ...label!, doubt: guess },
      at: Math.max(labelAt, row.at),
    };
  };
  let speeds: Placed[] = [];
  let lastLabel = 0;
  const entryAt = (at: number): Placed => {
    const entry = cut(lines[at]!.cells, lastLabel);
    return { ...entry, at, isHeading: readsAsHeader(entry, width) };
  };
  for (let at = header.last + 1; at < lines.length; at++) {
    if (skipped.has(at)) continue;
    let entry = entryAt(at);
    // Among whole ratings, the first of a row without its speed looks like one.
    const isWholeRow =
      entry.label && entry.values.length === width - 1 && !(labelValue(entry.label) > labelValue(speeds.at(-1)?.label));
    if (
      speeds.length > 0 &&
      isWholeRow &&
      entry.label!.gap !== undefined &&
      lastLabel > 0 &&
      labelValue(speeds[0]!.label) > lastLabel
    )
      entry = { ...entry, label: undefined, values: [entry.label!, ...entry.values] };
    if (isAlone(entry) && speeds.length < longestWait) {
      speeds.push(entry);
      continue;
    }
    if (lacksLabel(entry)) {
      const next = speeds.length === 0 && lines[at + 1] ? entryAt(at + 1) : undefined;
      const speed = speeds.shift() ?? (next && isAlone(next) ? next : undefined);
      if (speed) entry = paired(speed, entry);
      at = entry.at;
    } else {
      yield* speeds;
      speeds = [];
    }
    if (entry.values.length > 0) lastLabel = labelValue(entry.label) || lastLabel;
    yield entry;
  }
  yield* speeds;
}
