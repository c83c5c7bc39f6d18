import { groupBy } from "../common/collections.js";
import type { Change, Diff, Risk } from "../diff/change.js";
import { placeKey } from "../model/place.js";
import { count, listOf, roughly } from "../model/wording.js";

/** What is said of one table or source. */
export interface Group {
  readonly name: string;
  readonly lines: readonly string[];
}

export interface Section {
  readonly title: string;
  readonly remark?: string;
  readonly groups: readonly Group[];
}

const headings: readonly (Pick<Section, "title" | "remark"> & { readonly risk?: Risk })[] = [
  { risk: "fell", title: "Ratings that fell", remark: "Existing drives may now be overloaded." },
  { risk: "unrated", title: "No longer rated", remark: "Existing drives here can no longer be checked." },
  { risk: "stricter", title: "Factors that became stricter", remark: "Existing drives may no longer pass." },
  { title: "Other changes" },
];

const signed = (percent: number): string => `${percent > 0 ? "+" : ""}${percent} %`;

function valueText(value: Change["old"], unit: Change["unit"]): string {
  if (typeof value !== "number") return value ?? "not rated";
  return unit ? `${roughly(value, 7)} ${unit}` : String(value);
}

function lineOf({ change, subject, rpm, teeth, at, old, new: next, unit, percent, percentPerMm }: Change): string {
  const place = [rpm && `${rpm} rpm`, teeth && `${teeth} teeth`, at].filter(Boolean).join(", ");
  const name = ["cell", "factor", "field"].includes(subject) ? place || subject : `${subject} ${place}`.trim();
  if (old === undefined && next === undefined) return `${name} ${change}`;
  if (old === undefined || next === undefined) return `${name} ${change}: ${valueText(old ?? next, unit)}`;
  const amounts = [percent && signed(percent), percentPerMm !== undefined && `${signed(percentPerMm)} a mm of width`];
  const amount = amounts.filter(Boolean).join("; ");
  return `${name}: ${valueText(old, unit)} → ${valueText(next, unit)}${amount && ` (${amount})`}`;
}

/** Stands for the changes that are left out, and gives their range. */
function restOf(changes: readonly Change[]): string {
  const percents = changes.flatMap(({ percent, percentPerMm = percent }) => percentPerMm ?? []).sort((a, b) => a - b);
  const ends = new Set([...percents.slice(0, 1), ...percents.slice(-1)].map(signed));
  const range = ends.size > 0 ? ` (${[...ends].join(" to ")})` : "";
  return `and ${count(changes.length, "more change")}${range}; --all lists them`;
}

function nameOf({ source, table, profiles }: Change): string {
  const isEvident = !profiles || table === `ratings/${profiles.join()}`;
  return [source, table, isEvident ? "" : `for ${listOf(profiles)}`].filter(Boolean).join(" ");
}

function groupsOf(changes: readonly Change[], most: number): Group[] {
  return Array.from(groupBy(changes, nameOf), ([name, all]) => {
    const rest = all.slice(most);
    return { name, lines: [...all.slice(0, most).map(lineOf), ...(rest.length > 0 ? [restOf(rest)] : [])] };
  });
}

/** A diff in words, for any layout, with at most `most` changes of each table in a section. */
export function outlineOf({ changes, staleErrata }: Diff, most: number): Section[] {
  const sections = headings.map(({ risk, title, remark }): Section => {
    const own = changes.filter((change) => change.risk === risk);
    return { title: `${title} (${own.length})`, remark, groups: groupsOf(own, most) };
  });
  const stale = {
    title: `Errata that became stale (${staleErrata.length})`,
    remark: "They are not applied. Update or delete each.",
    groups: staleErrata.map((problem) => ({ name: placeKey(problem), lines: [problem.message] })),
  };
  return sections.toSpliced(-1, 0, stale).filter(({ groups }) => groups.length > 0);
}
