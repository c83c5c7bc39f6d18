import { widthExponent } from "../../analysis/printings/index.js";
import type { Profile } from "../../model/rating-table.js";
import { isOpen } from "../findings/entry.js";
import { entryView } from "../findings/view.js";
import { sheetsOfKind } from "../sheet.js";
import { sheetLink, sourceLink, type Page, type Site } from "../site.js";
import { coverageOf } from "./coverage.js";
import { sourceComparison, widthComparisons } from "./profile-curves.js";
import { factorComparisons } from "./profile-factors.js";

export function profilePage(site: Site, { name, pitchMm, family, path }: Profile & { readonly path: string }): Page {
  const sheets = site.sheets.filter(({ profiles }) => profiles.includes(name));
  const ratings = sheetsOfKind(sheets, "rating");
  const printings = site.printings.filter((group) => group.some(({ profiles }) => profiles.includes(name)));
  const entries = site.entries.filter(({ profiles }) => profiles.includes(name));
  const offers = site.sources.map((source) => ({
    source: sourceLink(site, source),
    ...coverageOf(site, source, name),
    width:
      [...new Set(ratings.flatMap((sheet) => (sheet.source === source && sheet.table.width?.text) || []))].join(", ") ||
      "–",
    others: sheets
      .filter((sheet) => sheet.source === source && sheet.kind !== "rating")
      .map((sheet) => ({ name: sheet.name, path: sheet.path })),
  }));
  const view = {
    name,
    pitchMm: String(pitchMm),
    family,
    hasOpenErrors: entries.some((entry) => isOpen(entry, "error")),
    offers: site.isLoose ? [] : offers.filter(({ isEmpty }) => !isEmpty),
    curves: sourceComparison(ratings),
    widths: widthComparisons(ratings),
    widthExponent: String(widthExponent),
    printings: printings.map((group) => group.map(sheetLink)),
    loners: ratings.filter((sheet) => !printings.some((group) => group.includes(sheet))).map(sheetLink),
    factors: factorComparisons(site, name),
    // The notes of a table that serves many profiles would stand on all their pages.
    notes: entries
      .filter((entry) => isOpen(entry, "note") && entry.profiles.length <= 2)
      .map((entry) => entryView(site, entry)),
    findingsPath: entries.length > 0 && `index.html?profile=${encodeURIComponent(name)}#findings`,
  };
  return { path, title: `Profile ${name}`, template: "profile", view };
}
