import type { CheckResult } from "../check.js";

/** The files of reports/, by relative path. */
export function reportFiles(result: CheckResult): Map<string, string> {
  return new Map([["index.html", `${result.faults.length} findings`]]);
}

/** The report of loose tables, each checked on its own, by relative path. */
export function looseReportFiles(results: readonly CheckResult[]): Map<string, string> {
  return new Map([["index.html", `${results.flatMap(({ faults }) => faults).length} findings`]]);
}
