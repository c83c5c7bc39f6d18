import type { Fault } from "../model/finding.js";
import { placeKey, type Problem } from "../model/place.js";
import { staleProblem, type AppliedErratum } from "./apply.js";

/** Parts the faults that errata accept from the open ones. An entry that accepts nothing is stale. */
export function acceptFaults(
  faults: readonly Fault[],
  applied: readonly AppliedErratum[],
): { open: Fault[]; accepted: Map<string, Fault>; stale: Problem[] } {
  const open = new Set(faults);
  const accepted = new Map<string, Fault>();
  const stale: Problem[] = [];
  for (const { erratum, cells } of applied) {
    if (erratum.verdict.kind !== "accept") continue;
    const { rule } = erratum.verdict;
    const pinned = new Set(cells.map(placeKey));
    // One entry takes one finding, so that it cannot hide a second.
    const fault = [...open].find(
      ({ source, table, blames, ...finding }) =>
        finding.rule === rule &&
        source === erratum.source &&
        table === erratum.table &&
        blames.every(({ cell }) => pinned.has(placeKey(cell))),
    );
    if (fault) {
      open.delete(fault);
      accepted.set(erratum.id, fault);
    } else stale.push(staleProblem(erratum, `The rule ${rule} finds nothing there to accept.`));
  }
  return { open: [...open], accepted, stale };
}
