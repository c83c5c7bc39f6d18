import type { CheckResult } from "../../pipeline/check.js";
import type { Fault } from "../../pipeline/model/finding.js";
import { checkFiles, source } from "../support/cli.js";

/** A result that holds just these faults, each with plain values for what it leaves out. */
export function resultWith(...faults: Partial<Fault>[]): CheckResult {
  const plain = {
    rule: "file/schema",
    severity: "error",
    message: "Wrong.",
    file: "a.yaml",
    line: 2,
    column: 3,
  } as const;
  return {
    ...checkFiles(source()),
    faults: faults.map((fault) => ({ ...plain, cells: [], evidence: [], blames: [], ...fault })),
  };
}
