import { findBelt, tableOf, type Belt } from "./belt.js";
import type { Dataset, RatingData } from "./dataset.js";
import type { Names } from "./duty.js";
import { beltSpeedMs } from "./geometry.js";
import { citation, cite, lookUp, type Hit } from "./lookup.js";
import { refuse, show, tidy, type Citation, type Refusal } from "./result.js";

export interface RatingQuery<N extends Names = Names> {
  readonly source: N["source"];
  readonly profile: N["profile"];
  readonly teeth: number;
  readonly rpm: number;
  /** "formula" uses the source's formula even where it has a table. */
  readonly ratingBy?: "table" | "formula";
}

/** The power that a belt of the reference width carries, before any factor. */
export interface Rating {
  readonly ok: true;
  readonly powerKw: number;
  readonly widthMm: number;
  readonly basis: "cell" | "interpolated" | "formula";
  /** The table cells that were read. */
  readonly cells: readonly { readonly rpm: number; readonly teeth: number; readonly powerKw: number }[];
  readonly citations: readonly Citation[];
}

/** The one or two places of a sorted axis that enclose a value, each with its weight. */
function enclose(axis: readonly number[], value: number): { index: number; at: number; weight: number }[] {
  const index = axis.findIndex((at) => at >= value);
  const [low, high] = [axis[index - 1], axis[index]];
  if (high === value) return [{ index, at: high, weight: 1 }];
  if (low === undefined || high === undefined) return [];
  const weight = (value - low) / (high - low);
  return [
    { index: index - 1, at: low, weight: 1 - weight },
    { index, at: high, weight },
  ];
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
  let powerKw = 0;
  for (const row of rows) {
    for (const column of columns) {
      const value = table.powerKw[row.index]?.[column.index];
      const changes = table.changes.filter((change) => change.row === row.index && change.column === column.index);
      changes.forEach(({ erratum }) => errata.push(erratum));
      if (typeof value !== "number") {
        const place = `${name} at ${row.at} rpm, ${column.at} teeth`;
        if (value !== "withheld") return refuse("blank", `${place} is blank: the table does not rate it.`);
        const why = citation(source, table, changes.map(({ erratum }) => erratum).concat(table.errata)).corrections[0];
        return refuse("withheld", `${place} is withheld. ${why?.reason ?? ""}`.trim());
      }
      powerKw += value * row.weight * column.weight;
      cells.push({ rpm: row.at, teeth: column.at, powerKw: value });
    }
  }
  const basis = cells.length === 1 ? "cell" : "interpolated";
  const citations = [citation(source, table, errata)];
  return { ok: true, powerKw: tidy(powerKw), widthMm: table.widthMm, basis, cells, citations };
}

/** The constants of P0 = (Ta − m v²) v / 1000. */
export interface Formula {
  readonly ok: true;
  readonly tension: Hit;
  readonly mass: Hit;
  readonly width: Hit;
}

export function formulaOf({ source, profile, steps }: Belt): Formula | Refusal {
  const constants = tableOf(steps["formula-rating"], "belt-constants");
  const widths = tableOf(steps["formula-rating"], "reference-width");
  if (!constants || !widths) return refuse("not-offered", `${source.name} has no rating formula for ${profile}.`);
  const tension = lookUp(constants, { profile, item: "allowedTensionN" });
  if (!tension.ok) return tension;
  const mass = lookUp(constants, { profile, item: "massKgPerM" });
  if (!mass.ok) return mass;
  const width = lookUp(widths, { profile });
  return width.ok ? { ok: true, tension, mass, width } : width;
}

export function formulaPowerKw({ tension, mass }: Formula, speedMs: number): number {
  return ((tension.value - mass.value * speedMs ** 2) * speedMs) / 1000;
}

/** The source's limit on belt speed, if it has one, or a refusal above it. */
export function speedLimit({ profile, steps }: Belt, speedMs: number): Hit | Refusal | undefined {
  const table = tableOf(steps["speed-limit"], "speed-limit");
  const limit = table && lookUp(table, { profile, item: "highMs" });
  if (!limit || !limit.ok) return limit?.code === "not-listed" ? undefined : limit;
  if (speedMs <= limit.value) return limit;
  return refuse("over-speed", `The belt runs at ${show(speedMs)} m/s, over the speed limit of ${limit.value} m/s.`);
}

function byFormula(belt: Belt, teeth: number, rpm: number): Rating | Refusal {
  const formula = formulaOf(belt);
  if (!formula.ok) return formula;
  const speedMs = beltSpeedMs(teeth, belt.pitchMm, rpm);
  const limit = speedLimit(belt, speedMs);
  if (limit && !limit.ok) return limit;
  const powerKw = tidy(formulaPowerKw(formula, speedMs));
  if (!(powerKw > 0)) return refuse("over-speed", `At ${show(speedMs)} m/s the belt's own mass takes all its tension.`);
  const citations = [formula.tension, formula.mass, formula.width].map((hit) => cite(belt.source, hit));
  return { ok: true, powerKw, widthMm: formula.width.value, basis: "formula", cells: [], citations };
}

export function isRated(belt: Belt): boolean {
  return belt.rating !== undefined || formulaOf(belt).ok;
}

/** The profiles that a source rates, by table or by formula. */
export function profilesRatedBy(dataset: Dataset, source: string): string[] {
  return Object.keys(dataset.profiles).filter((profile) => {
    const belt = findBelt(dataset, source, profile);
    return belt.ok && isRated(belt);
  });
}

function notRated({ source, profile }: Belt): Refusal {
  return refuse("not-offered", `${source.name} has no rating for ${profile}.`);
}

export function rate(belt: Belt, teeth: number, rpm: number, by?: "table" | "formula"): Rating | Refusal {
  if (by === "formula") return byFormula(belt, teeth, rpm);
  if (belt.rating) return byTable(belt, belt.rating, teeth, rpm);
  return isRated(belt) ? byFormula(belt, teeth, rpm) : notRated(belt);
}

/** The base rating: a table's cell, linear between its cells, or the source's formula. Never beyond the table. */
export function rating(dataset: Dataset, { source, profile, teeth, rpm, ratingBy }: RatingQuery): Rating | Refusal {
  if (!Number.isInteger(teeth) || teeth <= 0)
    return refuse("invalid-input", "teeth must be a whole number above zero.");
  if (!Number.isFinite(rpm) || rpm <= 0) return refuse("invalid-input", "rpm must be a number above zero.");
  const belt = findBelt(dataset, source, profile);
  return belt.ok ? rate(belt, teeth, rpm, ratingBy) : belt;
}
