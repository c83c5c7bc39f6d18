import { toFinding, type CheckResult } from "../check.js";

/** Follows schema/findings.schema.json. */
export function formatJson(results: readonly CheckResult[]): string {
  return JSON.stringify(
    { formatVersion: 1, findings: results.flatMap(({ faults }) => faults.map(toFinding)) },
    null,
    2,
  );
}
