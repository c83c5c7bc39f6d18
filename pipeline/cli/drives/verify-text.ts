import { marginText } from "../../engine/result.js";
import type { Verification, VerifyResult } from "../../engine/verify.js";
import { blocks, calculationOf, checksOf, driveName, section } from "./text.js";

/** The verdict in one line: the margin, and what fails or misses another source's limit. */
export function verdictOf({ passes, margin, checks, borrowedChecks }: Verification): string {
  // A check with no code failed only because another did, and a belt that is too weak is so in several ways.
  const faults = [...checks, ...borrowedChecks]
    .filter(({ code }) => code)
    .filter((check, _, all) => check.code !== "no-width" || check === all.find(({ code }) => code === "no-width"))
    .map(({ reason }) => reason);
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
