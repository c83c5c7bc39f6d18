import { count } from "../../model/wording.js";
import type { Chart } from "../charts/chart.js";
import { byUrgency, type Entry } from "../findings/entry.js";
import { changeOf, entryView, showPlace } from "../findings/view.js";
import { pageOf, sheetsOfKind, variantOf, type Sheet } from "../sheet.js";
import { profileLink, sourceLink, type Site } from "../site.js";
import { tallyOf } from "./health.js";

const mostChanges = 8;
/** A table with more findings than this needs transcribing again, not more charts. */
const mostCharted = 100;

function cardOf(site: Site, entry: Entry, charts: readonly Chart[]): object {
  const { items, erratum, state, evidence, rule, message } = entry;
  const listed = items.length > mostChanges ? items.slice(0, mostChanges - 2) : items;
  const hasRight = items.some(({ right }) => right !== undefined);
  const rightTitle = state === "open" ? "Suggested" : "Corrected";
  return {
    ...entryView(site, entry),
    changes: listed.map((item) => ({
      ...changeOf(item),
      ...(item.cell.withheld && hasRight && { right: "withheld" }),
    })),
    rightTitle: hasRight ? rightTitle : "",
    more: listed.length < items.length ? `The grid marks ${count(items.length - listed.length, "more cell")}.` : "",
    evidence: message ? [{ rule, message }, ...evidence] : [],
    isPartOfMore: entry.isPartOfMore,
    erratumPlace: erratum && showPlace(site, erratum),
    charts,
    rightCurve: hasRight ? rightTitle : "Its neighbours",
  };
}

/** What the pages of rating tables, factor tables and examples have in common. */
export function sheetView(site: Site, sheet: Sheet, chartsOf?: (entry: Entry) => Chart[]): object {
  const entries = (site.entriesBySheet.get(sheet) ?? []).toSorted(byUrgency);
  return {
    name: sheet.fullName,
    source: site.isLoose ? undefined : { ...sourceLink(site, sheet.source), document: sheet.source.document },
    title: sheet.table.title,
    page: pageOf(sheet),
    file: site.showFile(sheet.table.file),
    profiles: sheet.profiles.map((name) => profileLink(site, name)),
    siblings: sheetsOfKind(sheet.kind === "rating" ? site.sheets : [], "rating")
      .filter(
        (other) =>
          other !== sheet &&
          other.source === sheet.source &&
          other.profiles.some((name) => sheet.profiles.includes(name)),
      )
      .map((other) => ({ name: variantOf(other.table, other.source) || other.fullName, path: other.path })),
    tally: tallyOf(entries),
    cards: entries.map((entry, index) => cardOf(site, entry, (index < mostCharted && chartsOf?.(entry)) || [])),
    uncharted: chartsOf && entries.length > mostCharted ? `Only the first ${mostCharted} findings have charts.` : "",
  };
}
