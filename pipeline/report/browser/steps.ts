import { own } from "../../engine/dataset.js";
import type { Account, Extras, Figures } from "../../engine/drive.js";
import type { Duty } from "../../engine/duty.js";
import { show, type Step } from "../../engine/result.js";
import { cellLink } from "./cell-link.js";
import { citedCells } from "./cited.js";
import type { CalculatorData } from "./data.js";
import { html, scrollingTable, tableRow } from "./dom.js";

/** A drive that was designed, or one that was verified and may lack figures. */
export type Drive = Account & Partial<Figures> & Extras;

/** One answer of the calculator, with all that it takes to trace it. */
export interface Answer {
  readonly data: CalculatorData;
  readonly duty: Duty;
  readonly drive: Drive;
}

export function sourceName({ dataset }: CalculatorData, id: string): string {
  return own(dataset.sources, id)?.name ?? id;
}

/** The address of the cells that a step read in one table. */
export function citedLink({ data, duty, drive }: Answer, step: Step, table: string): string | undefined {
  const page = data.pages.find((known) => known.source === drive.source && known.table === table);
  return page && cellLink(page.path, citedCells(data.dataset, page, duty, drive, step));
}

function citationsOf(answer: Answer, step: Step): HTMLElement {
  const tables = new Map(step.citations.map((citation) => [citation.table, citation]));
  return html(
    "div",
    {},
    step.clause && html("p", {}, step.clause),
    ...Array.from(tables.values(), ({ table, title, page }) =>
      html(
        "p",
        {},
        html("a", { href: citedLink(answer, step, table) ?? "" }, title),
        page !== undefined && `, page ${page}`,
      ),
    ),
    step.citations.some(({ corrections }) => corrections.length > 0) &&
      html("span", { class: "badge corrected" }, "Corrected"),
  );
}

/** The written calculation of one drive. */
export function stepsOf(answer: Answer): HTMLElement {
  const rows = answer.drive.steps.map((step) =>
    tableRow(`${step.name}${step.symbol ? `, ${step.symbol}` : ""}`, [
      `${show(step.value)} ${step.unit ?? ""}`.trim(),
      step.formula,
      citationsOf(answer, step),
    ]),
  );
  return scrollingTable("Calculation", "steps", ["Step", "Value", "How", "From"], rows);
}

/** Why each corrected value that the calculation rests on was corrected, with a link to its finding. */
export function correctionsOf({ data, drive }: Answer): HTMLElement[] {
  const corrections = drive.steps.flatMap(({ name, citations }) =>
    citations.flatMap((citation) => citation.corrections).map(({ erratum, reason }) => ({ name, erratum, reason })),
  );
  return Array.from(new Map(corrections.map((one) => [one.erratum, one])).values(), ({ name, erratum, reason }) =>
    html("span", {}, html("a", { href: own(data.errata, erratum) ?? "" }, name), `: ${reason}`),
  );
}
