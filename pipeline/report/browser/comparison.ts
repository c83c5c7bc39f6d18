import type { Design, Search } from "../../engine/drive.js";
import { show } from "../../engine/result.js";
import type { CalculatorData } from "./data.js";
import { html, scrollingTable, tableRow, type Content } from "./dom.js";
import { commonScale, drawDrive } from "./drawing.js";
import { citedLink, sourceName, type Answer } from "./steps.js";

const withUnit = (value: number | undefined, unit: string): string =>
  value === undefined ? "not given" : `${show(value)} ${unit}`;

/** A figure, as a link to its cells where a step read it from a table. */
function traced(answer: Answer, value: number | undefined, unit: string, name: string): Content {
  const step = answer.design.steps.find((known) => known.name === name && known.value === value);
  const table = step?.citations[0]?.table;
  const href = step && table && citedLink(answer, step, table);
  return href ? html("a", { href }, withUnit(value, unit)) : withUnit(value, unit);
}

function cautionsOf({ usesCorrection, warnings }: Design): Content {
  const badge = usesCorrection && html("p", {}, html("span", { class: "badge corrected" }, "Uses a corrected value"));
  return badge || warnings.length > 0
    ? html("div", { class: "quiet" }, badge, ...warnings.map((warning) => html("p", {}, warning)))
    : "none";
}

const figures: Readonly<Record<string, (design: Design, answer: Answer) => Content>> = {
  "Belt width": ({ widthMm }) => html("b", {}, withUnit(widthMm, "mm")),
  "Belt length": ({ beltTeeth, beltLengthMm }) => `${beltTeeth} teeth, ${show(beltLengthMm)} mm`,
  "Small pulley": ({ smallTeeth, smallDiameterMm }) => `${smallTeeth} teeth, ⌀ ${show(smallDiameterMm)} mm`,
  "Large pulley": ({ largeTeeth, largeDiameterMm }) => `${largeTeeth} teeth, ⌀ ${show(largeDiameterMm)} mm`,
  Ratio: ({ ratio }) => show(ratio, 3),
  "Centre distance": ({ centreDistanceMm }) => withUnit(centreDistanceMm, "mm"),
  "Teeth in mesh": ({ teethInMesh }) => String(teethInMesh),
  "Belt speed": ({ beltSpeedMs }) => withUnit(beltSpeedMs, "m/s"),
  "Service factor": ({ serviceFactor }) => show(serviceFactor),
  "Design power": ({ designPowerKw }) => withUnit(designPowerKw, "kW"),
  "Base rating": ({ basePowerKw, referenceWidthMm }, answer) =>
    html("span", {}, traced(answer, basePowerKw, "kW", "Base rating"), ` at ${show(referenceWidthMm)} mm`),
  "Rated power": ({ ratedPowerKw }) => html("b", {}, withUnit(ratedPowerKw, "kW")),
  "Installation tension": ({ tensionN }, answer) => traced(answer, tensionN, "N", "Installation tension"),
  "Shaft load": ({ shaftLoadN }) => withUnit(shaftLoadN, "N"),
  Cautions: cautionsOf,
};

/** Lets the reader put another of a source's drives into its column. */
function chooser({ data, design }: Answer, { designs }: Search, choose: (design: Design) => void): HTMLElement {
  const options = designs.flatMap((other, index) => {
    const attributes = { value: index, ...(other === design && { selected: "" }) };
    return other.source === design.source
      ? html("option", attributes, `${other.profile}, rank ${index + 1} of ${designs.length}`)
      : [];
  });
  const name = `Drive of ${sourceName(data, design.source)}`;
  const list = html("select", { "aria-label": name, "data-source": design.source }, ...options);
  list.addEventListener("change", () => choose(designs[Number(list.value)] ?? design));
  return list;
}

/** One column a source. */
export function comparisonOf(
  answers: readonly Answer[],
  search: Search,
  choose: (design: Design) => void,
): HTMLElement {
  const designs = answers.map(({ design }) => design);
  const [scale, tallestMm] = [commonScale(designs), Math.max(...designs.map(({ largeDiameterMm }) => largeDiameterMm))];
  const rows = [
    tableRow(
      "Profile",
      answers.map((answer) => chooser(answer, search, choose)),
    ),
    tableRow(
      "To one scale",
      designs.map((design) => drawDrive(design, scale, tallestMm)),
    ),
    ...Object.entries(figures).map(([name, read]) =>
      tableRow(
        name,
        answers.map((answer) => read(answer.design, answer)),
      ),
    ),
  ];
  const heads = ["Source", ...answers.map(({ data, design }) => sourceName(data, design.source))];
  return scrollingTable("The sources side by side", "drives", heads, rows);
}

export function rejectionsOf(data: CalculatorData, { designs, rejections }: Search): HTMLElement[] {
  return [...new Set(rejections.map(({ source }) => source))].map((source) => {
    const own = rejections.filter((rejection) => rejection.source === source);
    const hasDrive = designs.some((design) => design.source === source);
    const summary = html(
      "summary",
      {},
      `${sourceName(data, source)}: ${hasDrive ? `${own.length} ruled out` : "no drive"}`,
    );
    const reasons = own.map(({ profile, reason }) => html("li", {}, profile && html("b", {}, `${profile}: `), reason));
    return html("details", hasDrive ? {} : { open: "" }, summary, html("ul", {}, ...reasons));
  });
}
