import type { CheckResult } from "../check.js";

/** The files of reports/, by relative path. */
export function reportFiles(result: CheckResult): Map<string, string> {
  return new Map([["index.html", `${result.faults.length} findings`]]);
}
