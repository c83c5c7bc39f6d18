import type { Profile } from "../../model/rating-table.js";
import type { Page, Site } from "../site.js";
import { sheetRow } from "./source.js";

export function profilePage(site: Site, { name, pitchMm, family, path }: Profile & { path: string }): Page {
  const sheets = site.sheets.filter(({ profiles }) => profiles.includes(name));
  const view = { name, pitchMm, family, rows: sheets.map((sheet) => sheetRow(site, sheet, sheet.fullName)) };
  return { path, title: `Profile ${name}`, template: "profile", view };
}
