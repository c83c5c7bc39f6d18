import { dirname } from "node:path";
import { markOf } from "../errata/pin.js";
import type { Suggestion } from "../errata/suggest.js";
import type { Erratum } from "../model/errata.js";
import { placeText } from "../model/page.js";
import { placeKey } from "../model/place.js";
import type { Source } from "../model/sources.js";
import { plain, wrap } from "./plain.js";

const lineWidth = 100;

/** YAML on one line. A path or a header's name needs no quotes; any other text might be read as something else. */
function flow(value: unknown): string {
  if (typeof value !== "object" || value === null) {
    const isBare = typeof value === "string" && /^([a-z]+\/[\w./-]+|rpm|teeth|diameter|unit|width|extra)$/.test(value);
    return isBare ? value : JSON.stringify(value);
  }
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

/** `folder` is what the id of a loose table lacks to name it in a source. */
function entryLines({ table, at, printed, verdict, reason }: Erratum, folder: string): string[] {
  const addresses = at.map(flow);
  const lines = [
    ...(addresses.join() === "{}" ? [] : field("at", addresses)),
    ...textsField("printed", printed),
    ...(verdict.kind === "correct"
      ? textsField("correct", verdict.texts)
      : [verdict.kind === "accept" ? `accept: ${flow(verdict.rule)}` : "withhold: true"]),
    "reason: >-",
    ...wrap(plain(reason).replace(/\s+/g, " ").trim(), lineWidth).map((line) => `  ${line}`),
  ];
  return [`- table: ${flow(folder + table)}`, ...lines.map((line) => `  ${line}`)];
}

function suggestionLines({ fault, entries, revise }: Suggestion): string[] {
  const folder = fault.source === undefined ? "ratings/" : "";
  const remarks = [
    `${placeText(fault)}  ${fault.severity}  ${fault.rule}`,
    ...(entries.length === 0 ? [fault.message] : []),
    ...revise.map((erratum) => `Revise the entry at ${placeKey(erratum)}, which settles these cells already.`),
    ...(entries.length + revise.length === 0 ? ["It blames no cell that an entry could correct or withhold."] : []),
  ];
  return [...remarks.map((remark) => `# ${plain(remark)}`), ...entries.flatMap((entry) => entryLines(entry, folder))];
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
