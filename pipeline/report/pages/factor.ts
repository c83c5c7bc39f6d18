import { conditionsOf } from "../../model/factor-grid.js";
import type { FactorPart, Heading, Quantity } from "../../model/factor-table.js";
import { isMeasure, measures } from "../../model/quantities.js";
import { rowId } from "../browser/cell-link.js";
import type { SheetOf } from "../sheet.js";
import type { Page, Site } from "../site.js";
import { sheetView } from "./cards.js";
import { marksOf, type Marks } from "./marks.js";

function unitOf(quantity: Quantity): string {
  return quantity.endsWith("Mm") ? "mm" : quantity === "rpm" ? "rpm" : quantity.endsWith("Kw") ? "kW" : "";
}

function headingView(heading: Heading | undefined, { view }: Marks, fallback: string): object {
  const conditions = conditionsOf(heading ?? { when: {} }).map(([quantity, cell]) => {
    const value = view(cell);
    const unit = unitOf(quantity);
    const name = isMeasure(quantity) && !unit ? measures[quantity] : "";
    return { name, unit, value: isMeasure(quantity) ? value : { ...value, text: value.text.replace(/,\s*/g, ", ") } };
  });
  const [name, label] = [heading?.name ?? "", heading?.label ?? ""];
  return {
    name: name || label || conditions.length > 0 ? name : fallback,
    label,
    conditions,
    isAside: name + label !== "",
  };
}

function gridOf({ profiles, columns, rows }: FactorPart, part: number, marks: Marks, symbol: string): object {
  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.length), columns.length);
  const heads = Array.from({ length: widest }, (_, index) => columns[index]);
  return {
    name: `Part ${part + 1}`,
    profiles: profiles.join(", "),
    columns: heads.map((column) => headingView(column, marks, column ? symbol : "extra")),
    rows: rows.map((row, index) => ({
      id: rowId(part, index),
      heading: headingView(row, marks, symbol),
      cells: heads.map((_, column) => marks.view(row.cells[column])),
    })),
  };
}

export function factorPage(site: Site, sheet: SheetOf<"factor">): Page {
  const { parts, symbol, note, otherwise, fromDocument } = sheet.table;
  const marks = marksOf(site.entriesBySheet.get(sheet) ?? []);
  const facts = {
    Symbol: symbol,
    "Outside its bands": otherwise?.toString(),
    Origin: fromDocument ? undefined : "The document leaves these values to another one.",
    Note: note,
  };
  const headings = parts.flatMap(({ rows, columns }) => [...rows, ...columns]);
  const view = {
    ...sheetView(site, sheet),
    facts: Object.entries(facts).flatMap(([name, text]) => (text ? { name, value: { text } } : [])),
    legend: marks.legend,
    hasBands: headings.flatMap(conditionsOf).some(([, { printed }]) => /^[[(]/.test(printed)),
    hasParts: parts.length > 1,
    grids: parts.map((part, index) => gridOf(part, index, marks, symbol ?? "Value")),
  };
  return { path: sheet.path, title: sheet.fullName, template: "factor", view, scripts: ["assets/cells.js"] };
}
