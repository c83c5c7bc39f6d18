import { amountOf } from "../../model/effect.js";
import { placeText } from "../../model/page.js";
import { placeOf, type Place } from "../../model/place.js";
import { capitalized, count } from "../../model/wording.js";
import type { Site } from "../site.js";
import { grouped } from "../wording.js";
import type { Entry, Item } from "./entry.js";

export interface Badge {
  /** Its CSS class. */
  readonly kind: string;
  readonly text: string;
}

/** A cell's two texts, as they stand side by side. */
export interface Change {
  readonly label: string;
  readonly printed: string;
  /** Empty when there is neither a correction nor a suggestion. */
  readonly right: string;
}

/** What lists and cards show of a finding. */
export interface EntryView extends Pick<Entry, "id" | "state" | "rule" | "severity" | "message" | "cause"> {
  readonly badge: Badge;
  readonly effect: (Badge & { readonly amount: string }) | undefined;
  /** Its card on its table's page, or else its row in the list of findings. */
  readonly path: string;
  readonly table: string;
  readonly where: string;
  /** Its worst cell, when that has changed or should. */
  readonly change: Change | undefined;
  readonly reason: string;
  /** The reason of a settled finding, or the message of an open one. */
  readonly summary: string;
  readonly place: string;
  readonly sourceId: string;
  /** As JSON, since a name may hold any character. */
  readonly profiles: string;
}

export function badgeOf({ state, severity }: Pick<Entry, "state" | "severity">): Badge {
  if (state !== "open") return { kind: state, text: capitalized(state) };
  return severity === "note" ? { kind: "note", text: "Note" } : { kind: "open", text: `Open ${severity}` };
}

export function changeOf({ label, cell, right }: Item): Change {
  return { label, printed: cell.printed || "blank", right: right === "" ? "blank" : (right ?? "") };
}

export function whereOf({ items, worst }: Entry): string {
  if (!worst) return "";
  return items.length === 1 ? worst.label : `${worst.label} and ${count(items.length - 1, "more cell")}`;
}

export function showPlace({ showFile }: Site, place: Place): string {
  return placeText({ ...placeOf(place), file: showFile(place.file) });
}

export function entryPath({ sheet, id }: Entry): string {
  return `${sheet?.path ?? "index.html"}#${id}`;
}

export function entryView(site: Site, entry: Entry): EntryView {
  const { id, state, rule, severity, message, cause, effect, erratum, sheet, worst } = entry;
  return {
    ...{ id, state, rule, severity, message, cause },
    badge: badgeOf(entry),
    effect: effect && {
      kind: effect.direction,
      text: capitalized(effect.direction),
      amount: amountOf(effect, grouped) || "wholly",
    },
    path: entryPath(entry),
    table: sheet?.fullName ?? site.showFile(entry.place.file),
    where: whereOf(entry),
    change: worst?.right === undefined ? undefined : changeOf(worst),
    reason: erratum?.reason ?? "",
    summary: erratum?.reason ?? message,
    place: showPlace(site, entry.place),
    sourceId: entry.source?.id ?? "",
    profiles: JSON.stringify(entry.profiles),
  };
}
