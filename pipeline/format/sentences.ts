import type { Finding } from "../model/finding.js";
import { plain } from "./plain.js";

/** A finding's message, then a line for what each other rule saw. */
export function sentencesOf({ message, evidence }: Finding): string[] {
  return [message, ...evidence.map((seen) => `Also ${seen.rule}: ${seen.message}`)].map(plain);
}

/** The text of a CI annotation, which has no field for a page. */
export function annotationOf(finding: Finding): string {
  return `${finding.page === undefined ? "" : `Page ${finding.page}: `}${sentencesOf(finding).join("\n")}`;
}
