import type { Cell } from "../model/cell.js";
import type { RatingAddress, Span } from "../model/errata.js";
import type { RatingRow, RatingTable } from "../model/rating-table.js";

export type Header = NonNullable<RatingAddress["header"]>;

/** A label of an axis, and whether the address should take it. Undefined: it makes no difference. */
type Choice = readonly [label: Cell, wanted: boolean | undefined];

const spanOf = (from: number, to: number): Span => (from === to ? from : { from, to });

/** The fewest spans that take the wanted labels. An undefined span is the whole axis. */
function spansOf(choices: readonly Choice[]): (Span | undefined)[] {
  if (!choices.some(([, wanted]) => wanted)) return [];
  // A label that is no number cannot be named, so only the whole axis reaches it.
  const isUnnamed = choices.some(([label, wanted]) => wanted && label.value === undefined);
  if (isUnnamed || choices.every(([, wanted]) => wanted !== false)) return [undefined];
  const labels = new Map<number, boolean>();
  for (const [{ value }, wanted] of choices) {
    if (value !== undefined && wanted !== undefined) labels.set(value, wanted || labels.get(value) === true);
  }
  const runs: number[][] = [[]];
  for (const [label, wanted] of [...labels].sort(([a], [b]) => a - b)) {
    if (wanted) runs.at(-1)?.push(label);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0).map((run) => spanOf(run[0] ?? 0, run.at(-1) ?? 0));
}

/** Addresses that take the wanted headers of one kind. Under a repeated label they take its twin too. */
export function headerAddresses(table: RatingTable, header: Header, wants: (cell: Cell) => boolean): RatingAddress[] {
  if (header === "unit" || header === "width") return [{ header }];
  if (header === "rpm") return spansOf(table.rows.map(({ rpm }) => [rpm, wants(rpm)])).map((rpm) => ({ header, rpm }));
  const choices = table.columns.map((column): Choice => [column.teeth, column[header] && wants(column[header])]);
  return spansOf(choices).map((teeth) => ({ header, teeth }));
}

/** Addresses that take the wanted ratings, as rectangles where they form them. */
export function ratingAddresses(table: RatingTable, wants: (cell: Cell) => boolean): RatingAddress[] {
  const choiceAt = (cell?: Cell): Choice[1] => (cell && wants(cell)) || (cell?.printed ? false : undefined);
  const rowsBySpan = new Map<string, Set<RatingRow>>();
  for (const row of table.rows) {
    const spans: RatingAddress["teeth"][] = spansOf(
      table.columns.map(({ teeth }, at) => [teeth, choiceAt(row.cells[at])]),
    );
    if (!spans.includes(undefined) && row.cells.slice(table.columns.length).some(wants)) spans.push("extra");
    for (const key of spans.map((teeth) => JSON.stringify({ teeth }))) {
      rowsBySpan.set(key, (rowsBySpan.get(key) ?? new Set<RatingRow>()).add(row));
    }
  }
  return [...rowsBySpan].flatMap(([key, rows]) =>
    spansOf(table.rows.map((row) => [row.rpm, rows.has(row)])).map((rpm) => ({
      rpm,
      ...(JSON.parse(key) as RatingAddress),
    })),
  );
}
