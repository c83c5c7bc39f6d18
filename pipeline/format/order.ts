import { severities, type Finding } from "../model/finding.js";

/** Errors first, so that a list that is cut short loses the least. */
export function bySeverity<Item extends Finding>(findings: readonly Item[]): Item[] {
  return severities.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}
