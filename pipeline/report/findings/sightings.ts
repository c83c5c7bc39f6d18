import type { CheckResult } from "../../check.js";
import type { Cell } from "../../model/cell.js";
import type { Evidence, Fault } from "../../model/finding.js";
import { placeKey } from "../../model/place.js";
import { runRules } from "../../rules/run.js";

/** What the rules see, in the tables as transcribed, of a fault that an erratum has since settled. */
export interface Seen {
  readonly lead?: Fault;
  readonly evidence: readonly Evidence[];
}

/** Runs the rules without errata, and gives a function that finds their faults by cell. */
export function seenAsPrinted({ printed, rules, applied }: CheckResult): (cells: readonly Cell[]) => Seen {
  const faultsAt = new Map<string, Fault[]>();
  for (const fault of applied.length > 0 ? runRules(rules, printed) : []) {
    const places = fault.blames.length > 0 ? fault.blames.map(({ cell }) => cell) : [fault];
    // A note with no cell is about its whole table, wherever it is placed.
    if (fault.blames.length === 0 && fault.severity === "note") continue;
    for (const key of places.map(placeKey)) faultsAt.set(key, [...(faultsAt.get(key) ?? []), fault]);
  }

  return (cells) => {
    const overlaps = new Map<Fault, number>();
    for (const fault of cells.flatMap((cell) => faultsAt.get(placeKey(cell)) ?? [])) {
      overlaps.set(fault, (overlaps.get(fault) ?? 0) + (fault.severity === "note" ? 0 : 1));
    }
    const [lead, ...others] = [...overlaps].sort((a, b) => b[1] - a[1]).map(([fault]) => fault);
    const all = [...(lead?.evidence ?? []), ...others.flatMap((fault) => [fault, ...fault.evidence])];
    // One line a rule, however many cells of a wide fault it saw.
    const lines = new Map(all.toReversed().map(({ rule, message }) => [rule, { rule, message }]));
    return { lead, evidence: [...lines.values()].reverse().filter(({ rule }) => rule !== lead?.rule) };
  };
}
