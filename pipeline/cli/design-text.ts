import type { Design, DesignResult, Rejection } from "../engine/drive.js";
import { show, type Step } from "../engine/result.js";
import { count } from "../model/wording.js";

export interface View {
  /** The rank of the drive to write out. */
  readonly show: number;
  readonly all?: boolean;
}

const listedOfEachSource = 2;

/** Pads cells into columns; those in `right` are numbers. */
export function alignColumns(rows: readonly (readonly string[])[], right: readonly number[] = []): string {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    right.includes(column) ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** The first few of each source, so that every source is seen. */
function foremost<Item extends { source: string }>(items: readonly Item[], most: number): Item[] {
  return items.filter((item) => items.filter(({ source }) => source === item.source).indexOf(item) < most);
}

function overview(designs: readonly Design[], { all, show: shown }: View): string {
  const hasOneSource = designs.every(({ source }) => source === designs[0]?.source);
  const first = all || hasOneSource ? designs : foremost(designs, listedOfEachSource);
  const listed = designs.filter((design, index) => first.includes(design) || index === shown - 1);
  const rows = listed.map((design) => [
    String(designs.indexOf(design) + 1),
    design.source,
    `${design.profile}${design.usesCorrection ? " *" : ""}`,
    `${design.smallTeeth} / ${design.largeTeeth}`,
    `${design.smallDiameterMm.toFixed(1)} / ${design.largeDiameterMm.toFixed(1)}`,
    String(design.beltTeeth),
    design.beltLengthMm.toFixed(1),
    String(design.widthMm),
    design.centreDistanceMm.toFixed(2),
    show(design.serviceFactor),
    show(design.designPowerKw),
    show(design.ratedPowerKw),
  ]);
  const heads = [
    ["", "", "", "Pulleys", "Pulleys", "Belt", "Belt", "Width", "Centre", "Service", "Design", "Rated"],
    ["#", "Source", "Profile", "teeth", "mm", "teeth", "mm", "mm", "mm", "factor", "kW", "kW"],
  ];
  const hidden = designs.length - listed.length;
  return [
    alignColumns([...heads, ...rows], [0, 3, 4, 5, 6, 7, 8, 9, 10, 11]),
    listed.some(({ usesCorrection }) => usesCorrection) && "* Uses a corrected catalogue value.",
    hidden > 0 && `--all lists ${count(hidden, "more drive")}; --show N writes out drive N.`,
  ]
    .filter(Boolean)
    .join("\n");
}

function calculation(design: Design, rank: number): string {
  const citations = design.steps.flatMap((step) => step.citations);
  const tables = [...new Map(citations.map(({ table, title }) => [table, title]))];
  const line = ({ name, symbol = "", value, unit = "", formula, clause, citations: cited }: Step): string[] => {
    const marks = new Set(cited.map(({ table }) => `[${tables.findIndex(([id]) => id === table) + 1}]`));
    const isCorrected = cited.some(({ corrections }) => corrections.length > 0);
    const how = [formula, clause && `(${clause})`, ...marks, isCorrected && "* corrected"].filter(Boolean).join(" ");
    return [`  ${name}`, symbol, show(value), unit, how];
  };
  const reasons = new Set(citations.flatMap(({ corrections }) => corrections.map(({ reason }) => reason)));
  const belt = `${design.beltTeeth} teeth (${show(design.beltLengthMm)} mm), ${design.widthMm} mm wide`;
  return [
    `Drive ${rank}: ${design.source} ${design.profile}, pulleys of ${design.smallTeeth} and ${design.largeTeeth} teeth, belt of ${belt}`,
    alignColumns(design.steps.map(line), [2]),
    "",
    ...tables.map(([id, title], index) => `  [${index + 1}] ${id}: ${title}`),
    ...Array.from(reasons, (reason) => `  * ${reason}`),
  ].join("\n");
}

function section(title: string, lines: readonly string[]): string {
  return lines.length === 0 ? "" : [title, ...lines.map((line) => `  - ${line}`)].join("\n");
}

/** Without --all: the nearest miss of each source that gave no drive. */
function ruledOut({ designs, rejections }: DesignResult, { all }: View): string {
  const empty = rejections.filter(({ source }) => !designs.some((design) => design.source === source));
  const listed = all ? rejections : foremost(empty, 1);
  const line = ({ source, profile, reason }: Rejection): string =>
    `${source}${profile ? ` ${profile}` : ""}: ${reason}`;
  const hint = listed.length < empty.length ? " (each source's nearest miss; --all lists every profile)" : "";
  return section(`Ruled out${hint}:`, listed.map(line));
}

export function designText(result: DesignResult, view: View): string {
  if (!result.ok && result.rejections.length === 0) return result.reason;
  const { designs, assumptions, ranking } = result;
  const shown = designs[view.show - 1];
  const blocks = shown
    ? [overview(designs, view), calculation(shown, view.show), section("Check:", shown.warnings)]
    : ["No drive fits."];
  const order = section("Order:", designs.length > 1 ? [ranking] : []);
  return [...blocks, ruledOut(result, view), section("Assumed:", assumptions), order].filter(Boolean).join("\n\n");
}
