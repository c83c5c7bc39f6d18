import type { Erratum } from "../../model/errata.js";
import type { Cause, Effect, Evidence, Severity } from "../../model/finding.js";
import type { Place } from "../../model/place.js";
import type { Source } from "../../model/sources.js";
import type { Sheet, Spot } from "../sheet.js";

export const states = ["open", "corrected", "withheld", "accepted"] as const;
export type State = (typeof states)[number];

/** A cell of a finding. */
export interface Item extends Spot {
  /** Its correction, or the suggestion of an open finding; "" when nothing should stand there. */
  readonly right?: string;
}

/** One finding, open or settled. */
export interface Entry {
  /** Stays the same when other findings come and go. */
  readonly id: string;
  readonly state: State;
  readonly rule: string;
  readonly severity: Severity;
  readonly source?: Source;
  readonly sheet?: Sheet;
  readonly profiles: readonly string[];
  readonly place: Place;
  /** Empty for a settled finding that no rule sees in the tables as transcribed. */
  readonly message: string;
  readonly evidence: readonly Evidence[];
  /** The message, evidence and cause are those of a wider fault, of which an erratum settles these cells. */
  readonly isPartOfMore?: boolean;
  readonly cause?: Cause;
  readonly effect?: Effect;
  readonly erratum?: Erratum;
  readonly items: readonly Item[];
  /** The item that stands for them all: the one that is furthest off. */
  readonly worst?: Item;
}

export function isOpen({ state, severity }: Entry, ...severities: readonly Severity[]): boolean {
  return state === "open" && severities.includes(severity);
}

/** A note is no fault, and an accepted finding turned out to be none. */
export function isFault({ state, severity }: Entry): boolean {
  return state !== "accepted" && !(state === "open" && severity === "note");
}

export function overstatement({ effect }: Entry): number {
  return effect?.direction === "overstates" ? Math.max(effect.ratio, 1 / effect.ratio) : 0;
}

/** Open errors, open warnings, what was settled, then notes; within each, the worst overstatement first. */
export function byUrgency(a: Entry, b: Entry): number {
  const rank = (entry: Entry): number =>
    isOpen(entry, "error") ? 0 : isOpen(entry, "warning") ? 1 : isFault(entry) ? 2 : 3;
  return rank(a) - rank(b) || overstatement(b) - overstatement(a) || 0;
}
