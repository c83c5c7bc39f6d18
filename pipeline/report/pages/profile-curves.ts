import { widthFactorOf } from "../../analysis/printings/index.js";
import { isRatingUnit, toKw } from "../../model/units.js";
import { roughly } from "../../model/wording.js";
import { chartOf, type Chart } from "../charts/chart.js";
import { rowsBySpeed, runsOf } from "../charts/power.js";
import { interpolate, type Point } from "../charts/series.js";
import { groupBy } from "../../common/collections.js";
import type { SheetOf } from "../sheet.js";

/** charts.css has this many dashes and colours. */
const lineStyles = 6;

/** A source's ratings in kW at the common width. */
interface Curves {
  readonly name: string;
  readonly kind: string;
  readonly byTeeth: ReadonlyMap<number, readonly (readonly Point[])[]>;
}

function curvesOf({ source, table }: SheetOf<"rating">, index: number, widthMm: number): Curves | [] {
  const [unit, factor] = [table.unit?.text ?? "", widthFactorOf(table, widthMm)];
  if (!isRatingUnit(unit) || !Number.isFinite(factor)) return [];
  const rows = rowsBySpeed(table);
  const byTeeth = new Map<number, Point[][]>();
  table.columns.forEach(({ teeth }, column) => {
    const runs = runsOf(rows, column, (value, rpm) => toKw(value, unit, rpm) * factor);
    if (teeth.value !== undefined && runs.length > 0) byTeeth.set(teeth.value, runs);
  });
  return { name: source.name, kind: `source-${index % lineStyles}`, byTeeth };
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
  return (over.byTeeth.get(teeth) ?? []).map((run) =>
    run.flatMap(([rpm, powerKw]): Point[] => {
      const other = base.map((points) => interpolate(points, rpm)).find(Boolean);
      return other && powerKw > 0 ? [[rpm, powerKw / other]] : [];
    }),
  );
}

function ratioRow(over: Curves, under: Curves): object {
  const ratios = [...over.byTeeth.keys()]
    .flatMap((teeth) => ratioRuns(over, under, teeth).flat())
    .map(([, ratio]) => ratio)
    .sort((a, b) => a - b);
  const at = (share: number): string => {
    const ratio = ratios[Math.round(share * (ratios.length - 1))];
    return ratio === undefined ? "–" : Number(roughly(ratio)).toFixed(ratio < 0.1 ? 4 : 2);
  };
  return {
    name: `${over.name} ÷ ${under.name}`,
    compared: String(ratios.length),
    least: at(0),
    median: at(0.5),
    most: at(1),
  };
}

/** All sources' curves at one width, for a small, a middle and a large pulley, and their ratios. */
export function curveComparison(sheets: readonly SheetOf<"rating">[]): object | undefined {
  const [widthMm] = commonest(sheets.flatMap(({ table }) => table.width?.value ?? []));
  const all = widthMm === undefined ? [] : sheets.flatMap((sheet, index) => curvesOf(sheet, index, widthMm));
  const [base, ...others] = all;
  if (!base) return undefined;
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
    widthMm: String(widthMm),
    sources: all.map(({ name, kind }) => ({ name, kind })),
    power: draw(`Power at ${widthMm} mm, kW`, "zero", ({ byTeeth }, teeth) => byTeeth.get(teeth) ?? []),
    ratioCharts:
      others.length > 0
        ? draw(`Ratio to ${base.name}`, "close", (curves, teeth) => ratioRuns(curves, base, teeth))
        : [],
    ratios: all.flatMap((under, index) => all.slice(index + 1).map((over) => ratioRow(over, under))),
  };
}
