import { marginText, show } from "../../engine/result.js";
import type { Availability } from "../../engine/sizes.js";
import { html, type Content } from "./dom.js";
import { citedLink, type Answer, type Drive } from "./steps.js";

export const withUnit = (value: number | undefined, unit: string): string | undefined =>
  value === undefined ? undefined : `${show(value)} ${unit}`.trim();

const availabilities: Readonly<Record<Availability, readonly [kind: string, text: string]>> = {
  sold: ["accepted", "Sold sizes"],
  unknown: ["note", "No list of sizes"],
  special: ["eased", "Special size"],
};

export function sizesBadge(sizes: Availability): HTMLElement {
  const [kind, text] = availabilities[sizes];
  return html("span", { class: `badge ${kind}` }, text);
}

/** A figure, as a link to its cells where a step read it from a table. */
function traced(answer: Answer, value: number | undefined, unit: string, name: string): Content {
  const step = answer.drive.steps.find((known) => known.name === name && known.value === value);
  const table = step?.citations[0]?.table;
  const href = step && table && citedLink(answer, step, table);
  return href ? html("a", { href }, withUnit(value, unit)) : withUnit(value, unit);
}

const strong = (text: string | undefined): Content => text && html("b", {}, text);

type Layout = Pick<
  Drive,
  | "beltTeeth"
  | "beltLengthMm"
  | "smallTeeth"
  | "smallDiameterMm"
  | "largeTeeth"
  | "largeDiameterMm"
  | "ratio"
  | "centreDistanceMm"
  | "teethInMesh"
  | "beltSpeedMs"
>;

const teethOf = (teeth: number | undefined, sign: string, mm: number | undefined): Content =>
  teeth !== undefined && mm !== undefined && `${teeth} teeth, ${sign}${show(mm)} mm`;

/** What pulleys and a belt give by themselves. */
export function layoutFigures(layout: Layout): Record<string, Content> {
  return {
    "Belt length": teethOf(layout.beltTeeth, "", layout.beltLengthMm),
    "Small pulley": teethOf(layout.smallTeeth, "⌀ ", layout.smallDiameterMm),
    "Large pulley": teethOf(layout.largeTeeth, "⌀ ", layout.largeDiameterMm),
    Ratio: layout.ratio !== undefined && show(layout.ratio, 3),
    "Centre distance": withUnit(layout.centreDistanceMm, "mm"),
    "Teeth in mesh": withUnit(layout.teethInMesh, ""),
    "Belt speed": withUnit(layout.beltSpeedMs, "m/s"),
  };
}

/** What to order, what it carries and how to fit it, by name. A figure that is not known has no content. */
export function driveFigures(answer: Answer): Record<string, Content> {
  const { drive } = answer;
  const base = traced(answer, drive.basePowerKw, "kW", "Base rating");
  const running = withUnit(drive.runningShaftLoadN, "N");
  return {
    Belt: strong(drive.designation),
    Sizes: sizesBadge(drive.sizes),
    "Belt width": withUnit(drive.widthMm, "mm"),
    ...layoutFigures(drive),
    "Service factor": withUnit(drive.serviceFactor, ""),
    "Design power": withUnit(drive.designPowerKw, "kW"),
    "Base rating": base && html("span", {}, base, ` at ${withUnit(drive.referenceWidthMm, "mm")}`),
    "Rated power": withUnit(drive.ratedPowerKw, "kW"),
    Margin: strong(marginText(drive.margin)),
    "Installation tension": traced(answer, drive.tensionN, "N", "Installation tension"),
    "Span frequency": withUnit(drive.spanFrequencyHz, "Hz"),
    "Shaft load at rest": withUnit(drive.staticShaftLoadN, "N"),
    "Shaft load running":
      running && `${running}${drive.runningShaftLoadBy === "mechanics" ? ", by plain mechanics" : ""}`,
  };
}
