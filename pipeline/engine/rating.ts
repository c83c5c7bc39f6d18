import { findBelt, type Belt } from "./belt.js";
import type { Dataset, RatingData } from "./dataset.js";
import type { Names } from "./duty.js";
import { formulaOf, formulaPowerKw, speedLimitOf } from "./formula.js";
import { beltSpeedMs } from "./geometry.js";
import { acceptedAt, citation, cite } from "./lookup.js";
import { refuse, show, tidy, type Citation, type Refusal } from "./result.js";
import { widthAt } from "./widths.js";

export interface RatingQuery<N extends Names = Names> {
  readonly source: N["source"];
  readonly profile: N["profile"];
  readonly teeth: number;
  readonly rpm: number;
  /** Without it, the reference width, or that of the narrowest table. */
  readonly widthMm?: number;
  /** "formula" uses the source's formula even where it has a table. */
  readonly ratingBy?: "table" | "formula";
}

/** The power that a belt of `widthMm` carries, before the factors for mesh and length. */
export interface Rating {
  readonly ok: true;
  readonly powerKw: number;
  readonly widthMm: number;
  /** Only for a width with no table of its own: what the cells were multiplied by. */
  readonly widthFactor?: number;
  readonly basis: "cell" | "interpolated" | "formula";
  /** The table cells that were read. */
  readonly cells: readonly { readonly rpm: number; readonly teeth: number; readonly powerKw: number }[];
  readonly citations: readonly Citation[];
}

/** The one or two places of a sorted axis that enclose a value. */
function enclose(axis: readonly number[], value: number): number[] {
  let index = 0;
  while (index < axis.length && (axis[index] ?? 0) < value) index++;
  if (axis[index] === value) return [index];
  return index > 0 && index < axis.length ? [index - 1, index] : [];
}

/** Linear between the values at the places that enclose `at`. */
function along(axis: readonly number[], at: number, valueAt: (index: number) => number): number {
  const places = enclose(axis, at);
  const low = places[0];
  if (low === undefined) return NaN;
  if (places.length === 1) return valueAt(low);
  const weight = (at - (axis[low] ?? NaN)) / ((axis[low + 1] ?? NaN) - (axis[low] ?? NaN));
  return valueAt(low) * (1 - weight) + valueAt(low + 1) * weight;
}

/** NaN outside the table, and beside a cell that is blank or withheld. */
export function interpolate(table: RatingData, teeth: number, rpm: number): number {
  return along(table.rpm, rpm, (row) =>
    along(table.teeth, teeth, (column) => {
      const value = table.powerKw[row]?.[column];
      return typeof value === "number" ? value : NaN;
    }),
  );
}

function byTable({ source, profile }: Belt, table: RatingData, teeth: number, rpm: number): Rating | Refusal {
  const name = `${source.name} ${profile}`;
  const rows = enclose(table.rpm, rpm);
  const columns = enclose(table.teeth, teeth);
  const outside = (axis: readonly number[], value: number, unit: string): Refusal => {
    const range = axis.length > 0 ? `${axis[0]} to ${axis[axis.length - 1]} ${unit}` : "nothing";
    return refuse("outside-table", `${show(value)} ${unit} is outside the table: ${name} is rated for ${range}.`);
  };
  if (rows.length === 0) return outside(table.rpm, rpm, "rpm");
  if (columns.length === 0) return outside(table.teeth, teeth, "teeth");

  const cells: Rating["cells"][number][] = [];
  const errata = table.errata.slice();
  const accepted: string[] = [];
  for (const row of rows) {
    for (const column of columns) {
      const value = table.powerKw[row]?.[column];
      const at = { rpm: table.rpm[row] ?? NaN, teeth: table.teeth[column] ?? NaN };
      const changes = table.changes.filter((change) => change.row === row && change.column === column);
      changes.forEach(({ erratum }) => errata.push(erratum));
      if (typeof value !== "number") {
        const place = `${name} at ${at.rpm} rpm, ${at.teeth} teeth`;
        if (value !== "withheld") return refuse("blank", `${place} is blank: the table does not rate it.`);
        const why = citation(source, table, changes.map(({ erratum }) => erratum).concat(table.errata)).corrections[0];
        return refuse("withheld", `${place} is withheld. ${why?.reason ?? ""}`.trim());
      }
      accepted.push(...acceptedAt(table.accepted, row, column));
      cells.push({ rpm: at.rpm, teeth: at.teeth, powerKw: value });
    }
  }
  const basis = cells.length === 1 ? "cell" : "interpolated";
  const citations = [
    citation(
      source,
      { table: table.table, title: table.title, name: `Ratings of ${profile}`, page: table.page },
      errata,
      accepted,
    ),
  ];
  return { ok: true, powerKw: tidy(interpolate(table, teeth, rpm)), widthMm: table.widthMm, basis, cells, citations };
}

function byFormula(belt: Belt, teeth: number, rpm: number): Rating | Refusal {
  const formula = formulaOf(belt);
  if (!formula.ok) return formula;
  const speedMs = beltSpeedMs(teeth, belt.pitchMm, rpm);
  const limit = speedLimitOf(belt);
  if (limit && !limit.ok) return limit;
  if (limit && speedMs > limit.value) {
    return refuse("over-speed", `The belt runs at ${show(speedMs)} m/s, over the speed limit of ${limit.value} m/s.`);
  }
  const powerKw = tidy(formulaPowerKw(formula, speedMs));
  if (!(powerKw > 0)) return refuse("over-speed", `At ${show(speedMs)} m/s the belt's own mass takes all its tension.`);
  const citations = [formula.tension, formula.mass, formula.width].map((hit) => cite(belt.source, hit));
  return { ok: true, powerKw, widthMm: formula.width.value, basis: "formula", cells: [], citations };
}

export function isRated(belt: Belt): boolean {
  return belt.ratings.length > 0 || formulaOf(belt).ok;
}

/** The profiles that a source rates, by table or by formula. */
export function profilesRatedBy(dataset: Dataset, source: string): string[] {
  return Object.keys(dataset.profiles).filter((profile) => {
    const belt = findBelt(dataset, source, profile);
    return belt.ok && isRated(belt);
  });
}

/** As `rate`, with no citations. */
export function powerOf(belt: Belt, table: RatingData | undefined, teeth: number, rpm: number): number | Refusal {
  const powerKw = table ? interpolate(table, teeth, rpm) : NaN;
  if (!isNaN(powerKw)) return tidy(powerKw);
  const rated = rate(belt, table, teeth, rpm);
  return rated.ok ? rated.powerKw : rated;
}

/** By a table, or without one by the source's formula. */
export function rate(belt: Belt, table: RatingData | undefined, teeth: number, rpm: number): Rating | Refusal {
  return table ? byTable(belt, table, teeth, rpm) : byFormula(belt, teeth, rpm);
}

/** A table's cell, linear between its cells, or the source's formula. Never beyond the table. */
export function rating(dataset: Dataset, query: RatingQuery): Rating | Refusal {
  const { source, profile, teeth, rpm, widthMm, ratingBy } = query;
  const isPositive = (value: number): boolean => Number.isFinite(value) && value > 0;
  if (!Number.isInteger(teeth) || teeth <= 0)
    return refuse("invalid-input", "teeth must be a whole number above zero.");
  if (!isPositive(rpm)) return refuse("invalid-input", "rpm must be a number above zero.");
  if (widthMm !== undefined && !isPositive(widthMm))
    return refuse("invalid-input", "The width must be a number above zero.");
  const belt = findBelt(dataset, source, profile);
  if (!belt.ok) return belt;
  const width = widthAt(belt, widthMm, ratingBy);
  if (!width.ok) return width;
  const base = rate(belt, width.table, teeth, rpm);
  if (!base.ok || width.widthMm === base.widthMm) return base;
  const citations = base.citations.concat(width.hit ? [cite(belt.source, width.hit)] : []);
  const powerKw = tidy(base.powerKw * width.factor);
  return { ...base, powerKw, widthMm: width.widthMm, widthFactor: width.factor, citations };
}
