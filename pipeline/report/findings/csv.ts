import Papa from "papaparse";
import { plain, shorten } from "../../format/plain.js";
import { guarded } from "../../model/formula-guard.js";
import { roughly } from "../../model/wording.js";
import type { Site } from "../site.js";
import type { Entry } from "./entry.js";
import { changeOf, entryPath, whereOf } from "./view.js";

/** Excel cuts a cell off at 32,767 characters, and spills the rest into the next row. */
const mostCharacters = 32_000;

/** One line with no control characters. Keeps Excel from reading text as a formula or as a date. Plain numbers stay numbers. */
function asText(text: string): string {
  const line = shorten(plain(text), mostCharacters);
  return /^\d+[-/]\d+([-/]\d+)?$/.test(line) ? `'${line}` : guarded(line);
}

const columns: Readonly<Record<string, (entry: Entry, site: Site) => string | number | undefined>> = {
  id: ({ id }) => id,
  state: ({ state }) => state,
  severity: ({ severity }) => severity,
  rule: ({ rule }) => rule,
  source: ({ source }) => source?.name,
  table: ({ sheet }) => sheet?.table.id,
  title: ({ sheet }) => sheet?.table.title,
  profiles: ({ profiles }) => profiles.join(" "),
  where: whereOf,
  cells: ({ items }) => items.length,
  transcribed: ({ items }) => items.map((item) => changeOf(item).printed).join(" "),
  "corrected or suggested": ({ items }) =>
    items.some(({ right }) => right !== undefined) ? items.map((item) => changeOf(item).right || "?").join(" ") : "",
  effect: ({ effect }) => effect?.direction,
  ratio: ({ effect }) => (effect && Number.isFinite(effect.ratio) ? roughly(effect.ratio, 5) : ""),
  cause: ({ cause }) => cause,
  message: ({ message }) => message,
  evidence: ({ evidence }) => evidence.map(({ rule, message }) => `${rule}: ${message}`).join(" "),
  reason: ({ erratum }) => erratum?.reason,
  file: ({ place }, { showFile }) => showFile(place.file),
  line: ({ place }) => place.line,
  column: ({ place }) => place.column,
  page: ({ place }) => place.page,
  link: entryPath,
};

/** Every finding, one a row. Without the byte order mark, Excel garbles Chinese. */
export function findingsCsv(site: Site): string {
  const rows = site.entries.map((entry) =>
    Object.values(columns).map((read) => asText(String(read(entry, site) ?? ""))),
  );
  // Quoted throughout, so that a semicolon starts no cell where Excel splits at semicolons.
  return `\uFEFF${Papa.unparse([Object.keys(columns), ...rows], { newline: "\r\n", quotes: true })}\r\n`;
}
