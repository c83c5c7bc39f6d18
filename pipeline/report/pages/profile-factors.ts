import { serviceFactor } from "../../engine/design.js";
import { defaults } from "../../engine/duty.js";
import { sideOf } from "../../engine/match.js";
import type { Cell } from "../../model/cell.js";
import { profilesAt } from "../../model/factor-grid.js";
import type { Band, FactorKind, FactorTable, Measure } from "../../model/factor-table.js";
import { parseMeasure } from "../../model/quantities.js";
import { sheetsOfKind } from "../sheet.js";
import { sourceLink, type Link, type Site } from "../site.js";
import { inSentence } from "../wording.js";

const compared: readonly { kind: FactorKind; measure: Measure; title: string; axis: string; note?: string }[] = [
  { kind: "minimum-teeth", measure: "rpm", title: "Minimum teeth", axis: "Speed, rpm" },
  { kind: "length-factor", measure: "lengthMm", title: "Length factor", axis: "Belt length, mm" },
  {
    kind: "width-factor",
    measure: "widthMm",
    title: "Width factor",
    axis: "Width, mm",
    note: "Each is 1 at its own source's reference width.",
  },
  { kind: "mesh-factor", measure: "teethInMesh", title: "Mesh factor", axis: "Teeth in mesh" },
];

/** The band of a value whose headings set none. */
const everywhere = "(,)";

interface Value {
  readonly at: number | Band;
  readonly cell: Cell;
}

/** A column of a comparison: a number, or a stretch over which no source changes its value. */
interface Probe {
  readonly name: string;
  readonly at: number;
}

function valuesOf({ parts }: FactorTable, profile: string, measure: Measure): Value[] {
  return parts.flatMap((part) =>
    part.rows.flatMap((row) =>
      part.columns.flatMap((column, index) => {
        const profiles = profilesAt(part, row, column);
        if (profiles.length > 0 && !profiles.includes(profile)) return [];
        const [at, cell] = [
          parseMeasure((row.when[measure] ?? column.when[measure])?.text ?? everywhere),
          row.cells[index],
        ];
        return at !== undefined && cell && (cell.text || cell.withheld) ? { at, cell } : [];
      }),
    ),
  );
}

function probesOf(values: readonly Value[]): Probe[] {
  const sorted = (numbers: readonly number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);
  const points = sorted(values.flatMap(({ at }) => (typeof at === "number" ? at : [])));
  const bounds = sorted(values.flatMap(({ at }) => (typeof at === "number" ? [] : [at.min ?? 0, at.max ?? Infinity])));
  const stretches = bounds.slice(1).flatMap((high, index): Probe | [] => {
    const low = bounds[index] ?? 0;
    if (high === Infinity) return { name: low === 0 ? "any" : `from ${low}`, at: low + 0.5 };
    // Bands such as 131–182 and 183–280 adjoin.
    return high - low > 1 ? { name: low === 0 ? `to ${high}` : `${low} to ${high}`, at: (low + high) / 2 } : [];
  });
  return [...points.map((at) => ({ name: String(at), at })), ...stretches].sort((a, b) => a.at - b.at);
}

function textAt(values: readonly Value[], probe: Probe): string {
  const cells = values
    .filter(({ at }) => (typeof at === "number" ? at === probe.at : sideOf(at, probe.at) === 0))
    .map(({ cell }) => cell);
  return cells.find(({ withheld }) => !withheld)?.text ?? (cells.length > 0 ? "withheld" : "");
}

function comparison(heads: readonly string[], rows: readonly { link: Link; texts: readonly string[] }[]): object {
  const opinions = heads.map((_, index) => rows.flatMap(({ texts }) => Number.parseFloat(texts[index] ?? "") || []));
  const differs = opinions.map((values) => new Set(values).size > 1);
  return {
    heads: heads.map((name, index) => ({ name, differs: differs[index] })),
    rows: rows.map(({ link, texts }) => ({
      link,
      cells: texts.map((text, index) => ({ text: text || "–", differs: differs[index] })),
    })),
  };
}

/** Sources class machines and drivers differently, so their service factors can be compared only for one duty. */
function serviceComparison(site: Site, profile: string): object[] {
  const { dataset } = site;
  if (!dataset) return [];
  const hours = [4, 10, 24];
  const rows = site.sources
    .filter((source) => site.sheets.some((sheet) => sheet.source === source && sheet.profiles.includes(profile)))
    .map((source) => {
      const results = hours.map((hoursPerDay) =>
        serviceFactor(dataset, { source: source.id, profile, rpm: 1450, hoursPerDay }),
      );
      return {
        link: sourceLink(site, source),
        texts: results.map((result) => (result.ok ? String(result.value) : "")),
      };
    })
    .filter(({ texts }) => texts.some(Boolean));
  const [machine, driver] = [dataset.machines[defaults.machine], dataset.drivers[defaults.driver]].map((name) =>
    inSentence(name ?? "any"),
  );
  const note = `For one duty: ${machine}; ${driver}; 1450 rpm.`;
  return rows.length > 0
    ? [{ title: "Service factor", axis: "Hours a day", note, ...comparison(hours.map(String), rows) }]
    : [];
}

/** The sources' minimum teeth and factors for one profile, side by side. */
export function factorComparisons(site: Site, profile: string): object[] {
  const sheets = sheetsOfKind(site.sheets, "factor");
  const offers = new Set(site.sheets.filter(({ profiles }) => profiles.includes(profile)).map(({ source }) => source));
  const tables = compared.flatMap(({ kind, measure, ...titles }) => {
    const given = sheets
      .filter(({ table, source }) => table.kind === kind && offers.has(source))
      .map(({ source, path, table }) => ({
        link: { name: source.name, path },
        values: valuesOf(table, profile, measure),
      }))
      .filter(({ values }) => values.length > 0);
    const probes = probesOf(given.flatMap(({ values }) => values));
    const rows = given.map(({ link, values }) => ({ link, texts: probes.map((probe) => textAt(values, probe)) }));
    return rows.length > 0
      ? {
          ...titles,
          ...comparison(
            probes.map(({ name }) => name),
            rows,
          ),
        }
      : [];
  });
  return [...tables, ...serviceComparison(site, profile)];
}
