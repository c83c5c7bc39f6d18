import { groupBy } from "../../common/collections.js";
import { memoize } from "../../common/memoize.js";
import type { Cell } from "../../model/cell.js";
import type { Address } from "../../model/errata.js";
import { headingName, profilesAt } from "../../model/factor-grid.js";
import type { Band, FactorPart, FactorTable, Heading, Measure, Quantity } from "../../model/factor-table.js";
import type { Blame } from "../../model/finding.js";
import { parseBand } from "../../model/quantities.js";
import { isRagged } from "../../model/row.js";

/** A heading with its address. */
export interface Head {
  readonly heading: Heading;
  readonly address: Address;
}

/** One value with all that it holds for. */
export interface Entry {
  readonly table: FactorTable;
  readonly cell: Cell;
  readonly address: Address;
  readonly row: Head;
  readonly column: Head;
  /** Empty when it holds for every profile. */
  readonly profiles: readonly string[];
  readonly when: Heading["when"];
}

/** An entry at its place along a measure: the two ends of its band. */
export interface Point extends Entry {
  readonly from: number;
  readonly at: number;
  /** NaN for a blank. */
  readonly value: number;
}

/** The rows of each part, and its columns, as lists of their own. */
export function axesOf({ parts }: FactorTable): { part: FactorPart; heads: Head[] }[] {
  return parts.flatMap((part, index) => [
    { part, heads: part.rows.map((heading, row) => ({ heading, address: { part: index + 1, row: row + 1 } })) },
    {
      part,
      heads: part.columns.map((heading, column) => ({ heading, address: { part: index + 1, column: column + 1 } })),
    },
  ]);
}

export function blameHead({ heading, address }: Head, quantity: Quantity, suggested?: string): Blame[] {
  const cell = heading.when[quantity];
  return cell ? [{ cell, address: { ...address, heading: quantity }, suggested }] : [];
}

export function blame({ cell, address }: Entry, suggested?: string): Blame {
  return { cell, address, suggested };
}

/** Ragged rows are left out: their values have no known column. */
export const entriesOf = memoize((table: FactorTable): readonly Entry[] => {
  const entries: Entry[] = [];
  table.parts.forEach((part, partIndex) => {
    const columns = part.columns.map((heading, index) => ({
      heading,
      address: { part: partIndex + 1, column: index + 1 },
    }));
    part.rows.forEach((heading, rowIndex) => {
      if (isRagged(heading.cells, columns.length)) return;
      const row = { heading, address: { part: partIndex + 1, row: rowIndex + 1 } };
      columns.forEach((column, index) => {
        const cell = heading.cells[index];
        if (!cell || cell.withheld) return;
        const address = { part: partIndex + 1, row: rowIndex + 1, column: index + 1 };
        const profiles = profilesAt(part, heading, column.heading);
        entries.push({
          table,
          cell,
          address,
          row,
          column,
          profiles,
          when: { ...heading.when, ...column.heading.when },
        });
      });
    });
  });
  return entries;
});

/** The entries that hold for each case, where one entry may hold for several. */
export function byCase<Item extends Entry>(
  entries: readonly Item[],
  casesOf: (entry: Item) => readonly string[],
): Item[][] {
  const held = entries.flatMap((entry) => casesOf(entry).map((name) => ({ name, entry })));
  // Profiles that share all their values give one group, not one each.
  const kept = new Map<Item | undefined, Item[]>();
  return Array.from(groupBy(held, ({ name }) => name).values(), (group) => group.map(({ entry }) => entry)).filter(
    (group) => {
      const twin = kept.get(group[0]);
      kept.set(group[0], group);
      return twin?.length !== group.length || twin.some((entry, index) => entry !== group[index]);
    },
  );
}

/** The conditions that are left when some are set aside, as text to group by. */
export function restOf({ when }: Pick<Heading, "when">, ...aside: string[]): string {
  let rest = "";
  for (const name in when) if (!aside.includes(name)) rest += `|${name}=${when[name as Quantity]?.text}`;
  return rest;
}

const bandIn = memoize(({ value, text }: Cell): Band | undefined =>
  value === undefined ? parseBand(text) : { min: value, max: value, minClosed: true, maxClosed: true },
);

/** A single number as a band of no width. */
export function bandOf(cell: Cell | undefined): Band | undefined {
  return cell && bandIn(cell);
}

const knownLines = memoize<readonly Entry[], Map<Measure, Point[][]>>(() => new Map());

/** The runs of entries that differ in one measure only, each in the order of that measure. Several rules ask. */
export function linesAlong(entries: readonly Entry[], measure: Measure): readonly Point[][] {
  const known = knownLines(entries);
  const points = (): Point[] =>
    entries.flatMap(({ table, cell, address, row, column, profiles, when }) => {
      const band = bandOf(when[measure]);
      if (!band) return [];
      const [from, at] = [band.min ?? -Infinity, band.max ?? Infinity];
      return { table, cell, address, row, column, profiles, when, from, at, value: cell.value ?? NaN };
    });
  const keysOf = (point: Point): string[] => {
    const rest = restOf(point, measure, "profile");
    return point.profiles.length > 0 ? point.profiles.map((profile) => profile + rest) : [rest];
  };
  const byPlace = (a: Point, b: Point): number => (a.at === b.at ? 0 : a.at - b.at);
  const lines = known.get(measure) ?? byCase(points(), keysOf).map((line) => line.sort(byPlace));
  known.set(measure, lines);
  return lines;
}

/** The numbers of each line. Those whose bands overlap or repeat have no order, and a finding of their own. */
export function pointsAlong(entries: readonly Entry[], measure: Measure): Point[][] {
  const clash = (low?: Point, high?: Point): boolean => !!low && !!high && (high.from < low.at || high.at === low.at);
  return linesAlong(entries, measure).map((line) =>
    line.filter(
      (point, index) => !Number.isNaN(point.value) && !clash(line[index - 1], point) && !clash(point, line[index + 1]),
    ),
  );
}

/** Names a value for a message: "Minimum teeth, EV5GT, speed [4800,10000] rpm". */
export function nameOf({ table, profiles, row, column, when }: Entry): string {
  const scope = when.profile || profiles.length > 3 ? "" : profiles.join("/");
  return [table.name, scope, headingName(row.heading), headingName(column.heading)].filter(Boolean).join(", ");
}

const groupByKeys = <Item>(items: readonly Item[], keysOf: (item: Item) => readonly string[]): Item[][] => [
  ...groupBy(items, (item) => keysOf(item).join()).values(),
];
export { groupByKeys as groupBy };
