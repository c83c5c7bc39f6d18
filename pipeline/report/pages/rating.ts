import type { RatingTable } from "../../model/rating-table.js";
import { rowId } from "../browser/cell-link.js";
import { faultCharts } from "../charts/fault.js";
import { powerChart, quantityOf } from "../charts/power.js";
import { isFault } from "../findings/entry.js";
import type { SheetOf } from "../sheet.js";
import type { Page, Site } from "../site.js";
import { sheetView } from "./cards.js";
import { marksOf, type Marks } from "./marks.js";

/** More markers than this would hide the curves. */
const mostMarkers = 150;
const mostColumnsOnScreen = 18;

function gridOf(table: RatingTable, { view }: Marks): object {
  const { columns, rows } = table;
  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.length), columns.length);
  const heads = Array.from({ length: widest }, (_, index) => columns[index]);
  return {
    caption: `${quantityOf(table)}, by speed and teeth of the small pulley. An empty cell is not rated.`,
    fitsScreen: widest <= mostColumnsOnScreen,
    teeth: heads.map((column) => (column ? view(column.teeth) : { text: "extra" })),
    diameterUnit: table.diameterUnit ?? "mm",
    diameters: columns.some(({ diameter }) => diameter) ? heads.map((column) => view(column?.diameter)) : [],
    rows: rows.map((row, at) => {
      const cells = heads.map((_, index) => view(row.cells[index]));
      const texts = cells.some(({ mark }) => mark) ? [] : cells.map(({ text }) => text);
      return { id: rowId(0, at), rpm: view(row.rpm), cells, texts };
    }),
  };
}

export function ratingPage(site: Site, sheet: SheetOf<"rating">): Page {
  const { table } = sheet;
  const entries = site.entriesBySheet.get(sheet) ?? [];
  const marks = marksOf(entries);
  const marked = entries
    .filter(isFault)
    .flatMap(({ items, state }) =>
      items.flatMap(({ row, column }) =>
        row === undefined || column === undefined
          ? []
          : { row, column, kind: state === "open" ? ("cross" as const) : ("ring" as const) },
      ),
    );
  const curves = powerChart(table, marked.length > mostMarkers ? [] : marked);
  const view = {
    ...sheetView(site, sheet, (entry) => faultCharts(table, entry)),
    facts: [
      ...(table.unit ? [{ name: "Unit", value: marks.view(table.unit) }] : []),
      ...(table.width ? [{ name: "Width, mm", value: marks.view(table.width) }] : []),
      ...sheet.source.losses
        .filter(({ kind, profiles }) => kind === "rating" && profiles.some((name) => sheet.profiles.includes(name)))
        .map(({ note }) => ({ name: "Incomplete", value: { text: note } })),
    ],
    remarks: sheet.path === "index.html" && site.remarks,
    legend: marks.legend,
    grid: gridOf(table, marks),
    curves,
    hasRings: curves?.markers.some(({ text }) => text === "ring"),
    hasCrosses: curves?.markers.some(({ text }) => text === "cross"),
  };
  return { path: sheet.path, title: sheet.fullName, template: "rating", view, scripts: ["assets/cells.js"] };
}
