import { check } from "../../../pipeline/check.js";
import type { Fault } from "../../../pipeline/model/finding.js";
import type { Sources } from "../../../pipeline/model/sources.js";
import { sourcesOf, type Files } from "../../factor-support.js";
import { sheetOf, toCsv, usualSpeeds, usualTeeth, type Sheet } from "../../support/tables.js";

/** A made-up 8M belt, 20 mm wide, in kW. Its pull falls with speed and grows with the pulley. */
export function power(rpm: number, teeth: number): number {
  const speed = (rpm * teeth * 8) / 60_000;
  return ((1100 * (1 - 6 / teeth) * (1 - 0.04 * Math.log(rpm)) - 0.11 * speed ** 2) * speed) / 1000;
}

/** Another product of about that strength. */
export function otherPower(rpm: number, teeth: number): number {
  return power(rpm, teeth) * (0.75 + teeth / 120) * (rpm / 1000) ** 0.05;
}

/** What one kW is in each unit, from the units' definitions. */
const perKw = {
  kW: () => 1,
  W: () => 1000,
  hp: () => 1.341022,
  Nm: (rpm: number) => 9549.297 / rpm,
  "lb-in": (rpm: number) => 84_518.4 / rpm,
  "oz-in": (rpm: number) => 1_352_294 / rpm,
};
export type Unit = keyof typeof perKw;

export interface Printing {
  /** The width that the numbers are really for. The belt's edges, 2.8 mm, carry nothing. */
  readonly mm?: number;
  readonly in?: Unit;
  readonly decimals?: number;
  readonly rate?: (rpm: number, teeth: number) => number;
}

export function print({ mm = 20, in: unit = "kW", decimals = 2, rate = power }: Printing = {}): Sheet {
  const widthFactor = (mm - 2.8) / (20 - 2.8);
  return sheetOf(usualSpeeds, usualTeeth, (n, z) => (rate(n, z) * widthFactor * perKw[unit](n)).toFixed(decimals));
}

/** A table and its entry in source.yaml, which tells the truth unless `widthMm` or `unit` is given. */
export interface Listed extends Printing {
  readonly sheet?: Sheet;
  readonly widthMm?: number;
  readonly unit?: Unit;
  readonly profile?: string;
  readonly title?: string;
}

/** The files of a source whose tables are ratings/1, ratings/2 and so on. */
export function vendor(id: string, ...tables: Listed[]): Files {
  const entries = tables.map(({ profile = "8M", title = "Ratings", ...table }, at) => {
    const [unit, widthMm] = [table.unit ?? table.in ?? "kW", table.widthMm ?? table.mm ?? 20];
    return `  - { file: ratings/${at + 1}.csv, profiles: [${profile}], unit: ${unit}, widthMm: ${widthMm}, title: ${JSON.stringify(title)} }\n`;
  });
  return {
    [`${id}/source.yaml`]: `formatVersion: 1\nname: ${id}\npublisher: Nobody\ndocument: Made up\nratings:\n${entries.join("")}`,
    ...Object.fromEntries(
      tables.map((table, at) => [`${id}/ratings/${at + 1}.csv`, toCsv(table.sheet ?? print(table))]),
    ),
  };
}

export function sourcesWith(...vendors: Files[]): Sources {
  return sourcesOf(Object.assign({}, ...vendors));
}

/** The tables as a loose document holds them: of no source, and without what its words did not tell. */
export function loosely(sources: Sources, ...unknown: ("profiles" | "unit" | "width")[]): Sources {
  const lost = Object.fromEntries(unknown.map((field) => [field, field === "profiles" ? [] : undefined]));
  const ratings = sources.sources
    .flatMap((source) => source.ratings)
    .map((table, at) => ({ ...table, ...lost, id: `ratings/${at + 1}`, source: undefined, page: at + 1 }));
  return { ...sources, sources: [{ ...sources.sources[0], ratings }] };
}

/** The errors and warnings. */
export function faultsOf(sources: Sources): Fault[] {
  return check(sources).faults.filter(({ severity }) => severity !== "note");
}

/** Each as "rule source/table". */
export function blamed(sources: Sources): string[] {
  return faultsOf(sources).map(
    ({ rule, source = "loose", table }) => `${rule} ${source}${table?.replace("ratings", "")}`,
  );
}
