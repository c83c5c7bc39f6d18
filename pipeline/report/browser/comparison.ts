import type { Design, Search } from "../../engine/drive.js";
import type { CalculatorData } from "./data.js";
import { html, scrollingTable, tableRow, type Content } from "./dom.js";
import { commonScale, drawDrive } from "./drawing.js";
import { driveFigures } from "./figures.js";
import { sourceName, type Answer } from "./steps.js";

type Column = Answer & { readonly drive: Design };

/** Puts a drive into its source's column and onto the sheet. */
type Choose = (drive: Design, focus: "list" | "sheet") => void;

function cautionsOf({ usesCorrection, warnings }: Design): Content {
  const badge = usesCorrection && html("p", {}, html("span", { class: "badge corrected" }, "Uses a corrected value"));
  return badge || warnings.length > 0
    ? html("div", { class: "quiet" }, badge, ...warnings.map((warning) => html("p", {}, warning)))
    : "none";
}

function chooser({ data, drive }: Column, { designs }: Search, choose: Choose): HTMLElement {
  const options = designs.flatMap((other, index) => {
    const attributes = { value: index, ...(other === drive && { selected: "" }) };
    return other.source === drive.source
      ? html("option", attributes, `${other.profile}, rank ${index + 1} of ${designs.length}`)
      : [];
  });
  const name = `Drive of ${sourceName(data, drive.source)}`;
  const list = html("select", { "aria-label": name, "data-source": drive.source }, ...options);
  list.addEventListener("change", () => choose(designs[Number(list.value)] ?? drive, "list"));
  return list;
}

function sheetButton({ data, drive }: Column, choose: Choose): HTMLElement {
  const name = `Show the sheet of ${sourceName(data, drive.source)}`;
  const button = html("button", { type: "button", "aria-label": name }, "Show the sheet");
  button.addEventListener("click", () => choose(drive, "sheet"));
  return button;
}

/** One column a source. */
export function comparisonOf(columns: readonly Column[], search: Search, choose: Choose): HTMLElement {
  const drives = columns.map(({ drive }) => drive);
  const [scale, tallestMm] = [commonScale(drives), Math.max(...drives.map(({ largeDiameterMm }) => largeDiameterMm))];
  const cells = columns.map((column): Record<string, Content> => ({
    Profile: chooser(column, search, choose),
    "To one scale": drawDrive(column.drive, scale, tallestMm),
    ...driveFigures(column),
    Cautions: cautionsOf(column.drive),
    Calculation: sheetButton(column, choose),
  }));
  const rows = Object.keys(cells[0] ?? {}).map((name) =>
    tableRow(
      name,
      cells.map((column) => column[name] || "not given"),
    ),
  );
  const heads = ["Source", ...columns.map(({ data, drive }) => sourceName(data, drive.source))];
  return scrollingTable("The sources side by side", "drives", heads, rows);
}

export function rejectionsOf(data: CalculatorData, { designs, rejections }: Search): Content {
  const groups = [...new Set(rejections.map(({ source }) => source))].map((source) => {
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
  return groups.length > 0 && html("section", {}, html("h2", {}, "Ruled out"), ...groups);
}
