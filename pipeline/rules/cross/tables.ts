import { compareTables, ratioAt, widthFactorOf } from "../../analysis/printings/index.js";
import { groupBy } from "../../common/collections.js";
import type { RatingTable } from "../../model/rating-table.js";
import type { Sources } from "../../model/sources.js";
import type { TableName } from "../define.js";

export function sourceNameOf({ sources }: Sources, table: TableName): string {
  return sources.find(({ id }) => id === table.source)?.name ?? table.id;
}

/** The tables of each profile that more than one source rates. */
export function rivalsByProfile({ sources }: Sources): [profile: string, tables: RatingTable[]][] {
  const rated = sources.flatMap(({ ratings }) =>
    ratings.flatMap((table) => table.profiles.map(({ name }) => ({ name, table }))),
  );
  return [...groupBy(rated, ({ name }) => name)]
    .filter(([, entries]) => entries.length > 1)
    .map(([profile, entries]) => [profile, entries.map(({ table }) => table)]);
}

/** One table's ratings over another's, cell by cell, in one unit and at one width. */
export function ratiosOf(table: RatingTable, base: RatingTable): number[] {
  const comparison = compareTables(table, base);
  const widthFactor = widthFactorOf(table, base.width?.value ?? NaN);
  return comparison.cells.map((cell) => ratioAt(comparison, cell) * widthFactor);
}
