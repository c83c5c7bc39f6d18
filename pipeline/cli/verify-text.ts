import type { Verification, VerifyResult } from "../engine/verify.js";
import { blocks, calculationOf, checksOf, driveName, marginText, section } from "./engine-text.js";

/** The verdict in one line: the margin, and what fails or misses another source's limit. */
export function verdictOf({ passes, margin, checks, borrowedChecks }: Verification): string {
  // A check with no code failed only because another did.
  const faults = [...checks, ...borrowedChecks].filter(({ code }) => code).map(({ reason }) => reason);
  const verdict = `${passes ? "Passes" : "FAILS"}${margin === undefined ? "" : `, margin ${marginText(margin)}`}.`;
  return [verdict, ...(passes && faults.length > 0 ? ["But:"] : []), ...faults].join(" ");
}

export function verifyText(result: VerifyResult): string[] {
  if (!result.ok) return [result.reason];
  return blocks(
    [driveName(result), verdictOf(result)],
    checksOf(result),
    ["Calculation:", ...calculationOf(result.steps)],
    section("Mind:", result.warnings),
    section("Assumed:", result.assumptions),
  );
}
