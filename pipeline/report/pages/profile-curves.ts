import { widthFactorOf } from "../../analysis/printings/index.js";
import { isRatingUnit, toKw } from "../../model/units.js";
import { roughly } from "../../model/wording.js";
import { chartOf, type Chart } from "../charts/chart.js";
import { rowsBySpeed, runsOf } from "../charts/power.js";
import { interpolate, type Point } from "../charts/series.js";
import { groupBy, least } from "../../common/collections.js";
import { variantOf, type SheetOf } from "../sheet.js";

/** charts.css has this many dashes and colours. */
const lineStyles = 6;

type Rated = SheetOf<"rating">;

/** A table's ratings in kW. */
interface Curves {
  readonly name: string;
  readonly kind: string;
  readonly byTeeth: ReadonlyMap<number, readonly (readonly Point[])[]>;
}

function curvesOf({ table }: Rated, name: string, index: number, factor = 1): Curves | [] {
  const unit = table.unit?.text ?? "";
  if (!isRatingUnit(unit) || !Number.isFinite(factor)) return [];
  const rows = rowsBySpeed(table);
  const byTeeth = new Map<number, Point[][]>();
  table.columns.forEach(({ teeth }, column) => {
    const runs = runsOf(rows, column, (value, rpm) => toKw(value, unit, rpm) * factor);
    if (teeth.value !== undefined && runs.length > 0) byTeeth.set(teeth.value, runs);
  });
  return { name, kind: `source-${index % lineStyles}`, byTeeth };
}

/** The values that stand most often in a list, in their first order. */
function commonest(values: readonly number[]): number[] {
  const groups = [...groupBy(values, (value) => value)];
  const most = Math.max(...groups.map(([, group]) => group.length));
  return groups.filter(([, group]) => group.length === most).map(([value]) => value);
}

/** One source's ratings over another's, at each of its speeds that the other covers. */
function ratioRuns(over: Curves, under: Curves, teeth: number): Point[][] {
  const base = under.byTeeth.get(teeth) ?? [];
  const baseAt = (rpm: number): number => base.reduce((found, run) => found || (interpolate(run, rpm) ?? 0), 0);
  return (over.byTeeth.get(teeth) ?? []).map((run) =>
    run
      .map(([rpm, powerKw]): Point => [rpm, powerKw / baseAt(rpm)])
      .filter(([, ratio]) => ratio > 0 && ratio < Infinity),
  );
}

function ratioRow(over: Curves, under: Curves): object {
  const ratios = Float64Array.from(
    [...over.byTeeth.keys()].flatMap((teeth) => ratioRuns(over, under, teeth).flat()),
    (point) => point[1],
  ).sort();
  const at = (share: number): string => {
    const ratio = ratios[Math.round(share * (ratios.length - 1))];
    return ratio === undefined ? "–" : Number(roughly(ratio)).toFixed(ratio < 0.1 ? 4 : 2);
  };
  return { compared: String(ratios.length), least: at(0), median: at(0.5), most: at(1) };
}

/** The curves of a small, a middle and a large pulley, and their ratios to the first table's. */
function chartsOf(all: readonly Curves[], base: Curves, powerTitle: string): object {
  const shared = commonest(all.flatMap(({ byTeeth }) => [...byTeeth.keys()])).sort((a, b) => a - b);
  const pulleys = [...new Set([shared[0], shared[shared.length >> 1], shared.at(-1)])].flatMap((teeth) => teeth ?? []);
  const draw = (
    yTitle: string,
    frame: "zero" | "close",
    runs: (curves: Curves, teeth: number) => readonly (readonly Point[])[],
  ): Chart[] =>
    pulleys.flatMap((teeth) => {
      const lines = all.map((curves) => ({ kind: curves.kind, runs: runs(curves, teeth) }));
      return chartOf({ title: `${teeth} teeth`, xTitle: "Speed, rpm", yTitle, frame, lines }) ?? [];
    });
  return {
    keys: all.map(({ name, kind }) => ({ name, kind })),
    power: draw(powerTitle, "zero", ({ byTeeth }, teeth) => byTeeth.get(teeth) ?? []),
    ratioCharts:
      all.length > 1 ? draw(`Ratio to ${base.name}`, "close", (curves, teeth) => ratioRuns(curves, base, teeth)) : [],
  };
}

/** All sources at one width, each by its table that is nearest to it. */
export function sourceComparison(sheets: readonly Rated[]): object | undefined {
  const bySource = [...groupBy(sheets, ({ source }) => source).values()];
  const [widthMm] = commonest(
    bySource.flatMap((own) => [...new Set(own.flatMap(({ table }) => table.width?.value ?? []))]),
  );
  // A lone source with several tables has them all in `widthComparisons`.
  if (widthMm === undefined || (bySource.length === 1 && sheets.length > 1)) return undefined;
  const all = bySource
    .flatMap((own) => least(own, ({ table }) => Math.abs(Math.log(widthFactorOf(table, widthMm)))) ?? [])
    .flatMap((sheet, index) => curvesOf(sheet, sheet.source.name, index, widthFactorOf(sheet.table, widthMm)));
  const ratios = all.flatMap((under, index) =>
    all.slice(index + 1).map((over) => ({ name: `${over.name} ÷ ${under.name}`, ...ratioRow(over, under) })),
  );
  return all[0] && { widthMm: String(widthMm), ...chartsOf(all, all[0], `Power at ${widthMm} mm, kW`), ratios };
}

/** For each source that prints several widths or units: all of them as printed, and each against the narrowest. */
export function widthComparisons(sheets: readonly Rated[]): object[] {
  const widthOf = ({ table }: Rated): number => table.width?.value ?? Number.MAX_VALUE;
  return Array.from(
    groupBy(sheets, ({ source }) => source),
    ([source, own]) => {
      if (own.length < 2) return [];
      const sorted = own.toSorted((a, b) => widthOf(a) - widthOf(b));
      const drawn = sorted.flatMap((sheet, index) =>
        [curvesOf(sheet, variantOf(sheet.table, source) || sheet.fullName, index)]
          .flat()
          .map((curves) => ({ sheet, curves })),
      );
      const [base] = drawn;
      if (!base) return [];
      const rows = drawn.map(({ sheet, curves }) => {
        const share = (sheet.table.width?.value ?? NaN) / (base.sheet.table.width?.value ?? NaN);
        const link = { name: curves.name, path: sheet.path };
        return {
          link,
          page: sheet.table.page,
          widthRatio: share ? share.toFixed(2) : "–",
          ...ratioRow(curves, base.curves),
        };
      });
      const all = drawn.map(({ curves }) => curves);
      return { source: source.name, base: base.curves.name, rows, ...chartsOf(all, base.curves, "Power, kW") };
    },
  ).flat();
}
