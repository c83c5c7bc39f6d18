import { own } from "../../engine/dataset.js";
import type { Design } from "../../engine/drive.js";
import type { Duty } from "../../engine/duty.js";
import { show, type Step } from "../../engine/result.js";
import { cellLink } from "./cell-link.js";
import { citedCells } from "./cited.js";
import type { CalculatorData } from "./data.js";
import { html, scrollingTable, tableRow } from "./dom.js";

/** One answer of the calculator, with all that it takes to trace it. */
export interface Answer {
  readonly data: CalculatorData;
  readonly duty: Duty;
  readonly design: Design;
}

export function sourceName({ dataset }: CalculatorData, id: string): string {
  return own(dataset.sources, id)?.name ?? id;
}

/** The address of the cells that a step read in one table. */
export function citedLink({ data, duty, design }: Answer, step: Step, table: string): string | undefined {
  const page = data.pages.find((known) => known.source === design.source && known.table === table);
  return page && cellLink(page.path, citedCells(data.dataset, page, duty, design, step));
}

function citationsOf(answer: Answer, step: Step): HTMLElement {
  const titles = new Map(step.citations.map(({ table, title }) => [table, title]));
  const reasons = new Map(
    step.citations.flatMap(({ corrections }) => corrections).map(({ erratum, reason }) => [erratum, reason]),
  );
  return html(
    "div",
    {},
    step.clause && html("p", {}, step.clause),
    ...Array.from(titles, ([table, title]) =>
      html("p", {}, html("a", { href: citedLink(answer, step, table) ?? "" }, title)),
    ),
    ...Array.from(reasons, ([erratum, reason]) => {
      const link = html("a", { class: "badge corrected", href: own(answer.data.errata, erratum) ?? "" }, "Corrected");
      return html("p", { class: "quiet" }, link, ` ${reason}`);
    }),
  );
}

/** The written calculation of one drive. */
export function stepsOf(answer: Answer, isOpen: boolean): HTMLElement {
  const { source, profile, steps } = answer.design;
  const name = `${sourceName(answer.data, source)} ${profile}`;
  const rows = steps.map((step) =>
    tableRow(`${step.name}${step.symbol ? `, ${step.symbol}` : ""}`, [
      `${show(step.value)} ${step.unit ?? ""}`.trim(),
      step.formula,
      citationsOf(answer, step),
    ]),
  );
  const table = scrollingTable(`Calculation for ${name}`, "steps", ["Step", "Value", "How", "From"], rows);
  return html("details", isOpen ? { open: "" } : {}, html("summary", {}, name), table);
}
