import { own } from "../../engine/dataset.js";
import { assumptionsOf } from "../../engine/input/assumptions.js";
import type { Geometry } from "../../engine/layout.js";
import { marginText, show, type Check } from "../../engine/result.js";
import { capitalized } from "../../model/wording.js";
import type { CalculatorData } from "./data.js";
import { html, scrollingTable, tableRow, type Content } from "./dom.js";
import { drawDrive } from "./drawing.js";
import type { Reading } from "./duty-form.js";
import { driveFigures, layoutFigures, sizesBadge, withUnit } from "./figures.js";
import { addressOf } from "./modes.js";
import { correctionsOf, sourceName, stepsOf, type Answer, type Drive } from "./steps.js";

const noPromise = "A sold size is one that a catalogue lists. It is no promise of this vendor's stock.";

function facts(title: string, entries: readonly (readonly [string, Content])[]): HTMLElement {
  const pairs = entries.flatMap(([name, value]) =>
    value ? html("div", {}, html("dt", {}, name), html("dd", {}, value)) : [],
  );
  return html("section", {}, html("h3", {}, title), html("dl", {}, ...pairs));
}

function sentences(title: string, texts: readonly Content[]): Content[] {
  return texts.length > 0 ? [html("h3", {}, title), html("ul", {}, ...texts.map((text) => html("li", {}, text)))] : [];
}

function sheet(title: string, verdict: Content, ...contents: Content[]): HTMLElement {
  const print = html("button", { type: "button" }, "Print this sheet");
  print.addEventListener("click", () => window.print());
  const header = html("header", {}, html("h2", { tabindex: -1 }, title), verdict, print);
  return html("article", { class: "sheet panel" }, header, ...contents);
}

function outcomeOf({ passes, code, source }: Check): readonly [kind: string, text: string] {
  if (passes) return ["accepted", "Passes"];
  // Another source's limit warns, and does not fail the drive.
  if (source !== undefined) return ["eased", "Warning"];
  return code ? ["open", "Fails"] : ["note", "Not checked"];
}

function checkRow(data: CalculatorData, check: Check): HTMLElement {
  const { name, margin, reason, source } = check;
  const [kind, text] = outcomeOf(check);
  const title =
    capitalized(name.replaceAll("-", " ")) + (source === undefined ? "" : `, by ${sourceName(data, source)}`);
  return tableRow(title, [html("span", { class: `badge ${kind}` }, text), marginText(margin) || "–", reason]);
}

function drawingOf({
  smallTeeth,
  largeTeeth,
  smallDiameterMm,
  largeDiameterMm,
  centreDistanceMm,
  checks,
}: Drive): Content {
  if (!smallTeeth || !largeTeeth || !smallDiameterMm || !largeDiameterMm || !centreDistanceMm) return undefined;
  const fits = checks.every(({ name, passes }) => passes || name !== "fit");
  return fits && drawDrive({ smallTeeth, largeTeeth, smallDiameterMm, largeDiameterMm, centreDistanceMm });
}

/** All about one drive. It is what the page prints. */
export function driveSheet(answer: Answer, { given }: Reading): HTMLElement {
  const { data, duty, drive } = answer;
  const passes = drive.checks.every((check) => check.passes);
  const checks = [...drive.checks, ...drive.borrowedChecks].map((check) => checkRow(data, check));
  const document = own(data.dataset.sources, drive.source)?.document;
  return sheet(
    `Calculation sheet: ${sourceName(data, drive.source)} ${drive.designation}`,
    html("span", { class: `badge ${passes ? "accepted" : "open"}` }, passes ? "Passes" : "Fails"),
    html(
      "div",
      { class: "summary" },
      html("div", {}, facts("Given", given), drawingOf(drive)),
      facts("Drive", Object.entries(driveFigures(answer))),
    ),
    html("h3", {}, "Checks"),
    scrollingTable("Checks", "checks", ["Check", "Result", "Margin", "Why"], checks),
    ...sentences("Cautions and assumptions", [...drive.warnings, ...assumptionsOf(duty)]),
    html("h3", {}, "Calculation"),
    stepsOf(answer),
    ...sentences("Corrections", correctionsOf(answer)),
    html("p", { class: "quiet" }, `By ${document}, with its errata. A margin under 1 fails. ${noPromise}`),
  );
}

export function geometrySheet(layout: Geometry, { duty, given }: Reading): HTMLElement {
  const figures = {
    Sizes: sizesBadge(layout.sizes),
    Pitch: withUnit(layout.pitchMm, "mm"),
    ...layoutFigures(layout),
    "Length for the given centre": withUnit(layout.exactLengthMm, "mm"),
    "Wrap on the small pulley": `${show(layout.wrapDegrees)}°`,
    Span: withUnit(layout.spanMm, "mm"),
    "Span frequency": withUnit(layout.spanFrequencyHz, "Hz"),
  };
  const sold = layout.nearestSoldBelts.map(({ beltTeeth, beltLengthMm, centreDistanceMm }) => {
    const href = addressOf("geometry", { ...duty, centreMm: undefined, beltTeeth });
    return tableRow(html("a", { href }, `${beltTeeth} teeth`), [
      withUnit(beltLengthMm, "mm"),
      withUnit(centreDistanceMm, "mm"),
    ]);
  });
  return sheet(
    `Geometry: ${layout.profile}, ${layout.smallTeeth} and ${layout.largeTeeth} teeth`,
    undefined,
    html(
      "div",
      { class: "summary" },
      html("div", {}, facts("Given", given), drawDrive(layout)),
      facts("Drive", Object.entries(figures)),
    ),
    html("h3", {}, "Nearest sold belts"),
    sold.length > 0
      ? scrollingTable("Nearest sold belts", "belts", ["Belt", "Pitch length", "Centre distance"], sold)
      : html("p", {}, "No list has a belt that fits."),
    html("p", { class: "quiet" }, `No load or rating is checked. ${noPromise}`),
  );
}
