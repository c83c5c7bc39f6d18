import { own, type Dataset, type FactorData, type FactorKind, type PartData, type SourceData } from "./dataset.js";
import { describe, select, type Query } from "./match.js";
import { refuse, type Citation, type Refusal } from "./result.js";

/** A value and its place in a table. */
export interface Hit {
  readonly ok: true;
  readonly value: number;
  readonly table: FactorData;
  /** Absent when the value is the table's `otherwise`. */
  readonly at?: Spot;
}

export interface Spot {
  readonly part: PartData;
  readonly row: number;
  readonly column: number;
}

export function holdsFor({ profiles }: { readonly profiles?: readonly string[] }, profile?: string): boolean {
  return !profiles || (profile !== undefined && profiles.indexOf(profile) >= 0);
}

function valueAt({ part, row, column }: Spot): number | null | "withheld" {
  return part.values[row]?.[column] ?? null;
}

/** Reads one value. Between two adjoining bands it takes the safer; it never interpolates. */
export function lookUp(table: FactorData, query: Query): Hit | Refusal {
  const spots: Spot[] = [];
  let listed = false;
  let between = false;
  for (const part of table.parts) {
    if (!holdsFor(part, query.profile)) continue;
    const columns = select(part.columns, query, table.sampled);
    if (!columns.listed) continue;
    const rows = select(part.rows, query, table.sampled);
    listed = listed || rows.listed;
    for (const row of rows.indexes) for (const column of columns.indexes) spots.push({ part, row, column });
    between = between || (spots.length > 1 && !spots.every((spot) => isInside(spot, query)));
  }
  if (spots.length === 0) {
    if (listed && table.otherwise !== undefined) return { ok: true, value: table.otherwise, table };
    return refuse(listed ? "outside-table" : "not-listed", `${table.table} has no entry for ${describe(query)}.`);
  }

  let best: Hit | undefined;
  for (const at of spots) {
    const value = valueAt(at);
    if (typeof value === "number") {
      const isSafer = !best || (table.safer === "higher" ? value > best.value : value < best.value);
      if (isSafer) best = { ok: true, value, table, at };
    } else if (value === null) {
      return refuse("blank", `${table.table} is blank for ${describe(query)}.`);
    } else if (between) {
      // A withheld repeat of a sound row hides nothing, but a withheld neighbour may be the safer one.
      best = undefined;
      break;
    }
  }
  return best ?? refuse("withheld", `${table.table} is withheld for ${describe(query)}.`);
}

function isInside({ part, row, column }: Spot, query: Query): boolean {
  const headings = part.rows.slice(row, row + 1).concat(part.columns.slice(column, column + 1));
  return headings.every((heading) => select([heading], query, []).indexes.length > 0);
}

/** Every number that a table holds for a profile, with the width that it stands at, if any. */
export function hitsFor(table: FactorData, profile: string): (Hit & { readonly widthMm?: number })[] {
  const hits: (Hit & { readonly widthMm?: number })[] = [];
  for (const part of table.parts.filter((candidate) => holdsFor(candidate, profile))) {
    part.rows.forEach((rowHeading, row) => {
      part.columns.forEach((columnHeading, column) => {
        const { profile: profiles, widthMm } = { ...rowHeading.when, ...columnHeading.when };
        const at = { part, row, column };
        const value = valueAt(at);
        if (typeof value !== "number" || !holdsFor({ profiles }, profile)) return;
        hits.push({ ok: true, value, table, at, widthMm: typeof widthMm === "number" ? widthMm : undefined });
      });
    });
  }
  return hits;
}

export function citation(
  source: SourceData,
  { table, title }: { readonly table: string; readonly title: string },
  errata: readonly string[],
): Citation {
  const corrections = errata
    .filter((erratum, index) => errata.indexOf(erratum) === index)
    .map((erratum) => ({ erratum, reason: own(source.errata, erratum) ?? "" }));
  return { table, title, corrections };
}

export function cite(source: SourceData, { table, at }: Hit): Citation {
  if (!at) return citation(source, table, []);
  const { part, row, column } = at;
  const changes = part.changes.filter((change) => change.row === row && change.column === column);
  const errata = changes.map(({ erratum }) => erratum);
  return citation(source, table, errata.concat(part.rows[row]?.errata ?? [], part.columns[column]?.errata ?? []));
}

/** A table by its id, or the source's table of a kind that lists the query's names. */
export interface FactorQuery extends Query {
  readonly source: string;
  readonly table?: string;
  readonly kind?: FactorKind;
}

export type FactorResult = { readonly ok: true; readonly value: number; readonly citation: Citation } | Refusal;

/** Looks up one value of any table that is not a rating. */
export function factor(dataset: Dataset, { source: id, table, kind, ...query }: FactorQuery): FactorResult {
  const source = own(dataset.sources, id);
  if (!source) return unknownSource(dataset, id);
  if (table === undefined && kind === undefined) return refuse("invalid-input", "Give a table or a kind.");
  for (const [name, value] of Object.entries(query)) {
    const isName = ["profile", "machine", "driver", "idler", "cord", "item"].indexOf(name) >= 0;
    if (isName || value === undefined || (typeof value === "number" && isFinite(value) && value > 0)) continue;
    return refuse("invalid-input", `${name} must be a number above zero.`);
  }
  let refusal = refuse("not-offered", `${source.name} has no table ${table ?? `of the kind ${kind ?? ""}`}.`);
  for (const candidate of Object.values(source.factors)) {
    if ((table ?? candidate.table) !== candidate.table || (kind ?? candidate.kind) !== candidate.kind) continue;
    const hit = lookUp(candidate, query);
    if (hit.ok) return { ok: true, value: hit.value, citation: cite(source, hit) };
    if (refusal.code === "not-offered" || hit.code !== "not-listed") refusal = hit;
  }
  return refusal;
}

export function unknownSource(dataset: Dataset, id: string): Refusal {
  const known = Object.keys(dataset.sources).join(", ");
  return refuse("invalid-input", `There is no source "${id}". The sources are ${known}.`);
}

export function unknownProfile(dataset: Dataset, name: string): Refusal {
  const known = Object.keys(dataset.profiles).join(", ");
  return refuse("invalid-input", `There is no profile "${name}". The profiles are ${known}.`);
}
