import type { CheckResult } from "../check.js";

export function formatText(results: readonly CheckResult[]): string {
  return results
    .flatMap(({ faults }) => faults)
    .map(({ file, line, column, severity, rule, message, evidence }) =>
      [
        `${file}:${line}:${column}  ${severity}  ${rule}`,
        message,
        ...evidence.map((e) => `${e.rule}: ${e.message}`),
      ].join("\n  "),
    )
    .join("\n");
}
