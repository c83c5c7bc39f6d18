import { dirname } from "node:path";
import { markOf } from "../errata/pin.js";
import type { Suggestion } from "../errata/suggest.js";
import type { Erratum } from "../model/errata.js";
import { placeKey } from "../model/place.js";
import type { Source } from "../model/sources.js";
import { plain, wrap } from "./plain.js";

const lineWidth = 100;

function flow(value: unknown): string {
  if (typeof value === "string")
    return /^[a-z]+[\w/.-]*$/i.test(value) && value.length > 5 ? value : JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  const fields = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return fields.length === 0 ? "{}" : `{ ${fields.map(([key, inner]) => `${key}: ${flow(inner)}`).join(", ")} }`;
}

function field(name: string, items: readonly string[]): string[] {
  return items.length === 1 ? [`${name}: ${items[0]}`] : [`${name}:`, ...items.map((item) => `  - ${item}`)];
}

function textsField(name: string, texts: readonly string[]): string[] {
  const lines = wrap(texts.map(markOf).join(" "), lineWidth);
  return field(
    name,
    lines.map((line) => JSON.stringify(line)),
  );
}

function entryLines({ table, at, printed, verdict, reason }: Erratum): string[] {
  const addresses = at.map(flow);
  const lines = [
    ...(addresses.join() === "{}" ? [] : field("at", addresses)),
    ...textsField("printed", printed),
    ...(verdict.kind === "correct" ? textsField("correct", verdict.texts) : ["withhold: true"]),
    "reason: >-",
    ...wrap(plain(reason).replace(/\s+/g, " ").trim(), lineWidth).map((line) => `  ${line}`),
  ];
  return [`- table: ${flow(table)}`, ...lines.map((line) => `  ${line}`)];
}

function suggestionLines({ fault, entries, revise }: Suggestion): string[] {
  const remarks = [
    `${placeKey(fault)}  ${fault.severity}  ${fault.rule}`,
    ...(entries.length === 0 ? [fault.message] : []),
    ...revise.map((erratum) => `Revise the entry at ${placeKey(erratum)}, which settles these cells already.`),
    ...(entries.length + revise.length === 0 ? ["No new entry can settle this: edit the file."] : []),
  ];
  return [...remarks.map((remark) => `# ${plain(remark)}`), ...entries.flatMap(entryLines)];
}

/** YAML list items, indented to stand under `errata:` and grouped by the file that they belong in. */
export function formatSuggestions(suggestions: readonly Suggestion[], sources: readonly Source[]): string {
  const ownerOf = ({ entries, fault }: Suggestion): string | undefined => entries[0]?.source ?? fault.source;
  const sections = [...new Set(suggestions.map(ownerOf))].map((owner) => {
    const file = sources.find(({ id }) => id === owner)?.file;
    const title = file?.endsWith("source.yaml") ? [`# For ${plain(dirname(file))}/errata.yaml`] : [];
    const blocks = suggestions.filter((suggestion) => ownerOf(suggestion) === owner).map(suggestionLines);
    return [...title, ...blocks.map((lines) => lines.map((line) => `  ${line}`).join("\n"))].join("\n\n");
  });
  return sections.join("\n\n");
}
