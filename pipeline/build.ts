import { join } from "node:path";
import { checkSources, countOf, type CheckOptions, type CheckResult } from "./check.js";
import { generateFiles } from "./generate/index.js";
import { reportFiles } from "./report/index.js";
import { compareOutput, writeOutput, type Difference, type OutputFolder } from "./write/index.js";

export interface BuildOptions extends Pick<CheckOptions, "rules"> {
  /** The folder that gets generated/ and reports/; by default the working folder. */
  readonly out?: string;
  /** Writes nothing, and only compares. */
  readonly check?: boolean;
  /** Replaces files that no build wrote, where the output needs their names. Without it, they are an error. */
  readonly force?: boolean;
  readonly onStep?: (step: string) => void;
}

export interface BuildResult extends CheckResult {
  /** The folders that were written or compared. */
  readonly folders: readonly OutputFolder[];
  /** With `check`: how they differ from what a build would write. */
  readonly differences: readonly Difference[];
}

/** With open errors only the reports are written, and with unreadable input nothing. */
export function build(root: string, options: BuildOptions = {}): BuildResult {
  const { out = ".", check = false, force, rules, onStep } = options;
  onStep?.("Checking the sources");
  const result = checkSources(root, { rules });
  if (result.printed.unreadable.length > 0) return { ...result, folders: [], differences: [] };

  const folders: OutputFolder[] = [];
  if (countOf(result.faults, "error") === 0) {
    onStep?.("Generating the dataset and engine");
    folders.push({ path: join(out, "generated"), files: generateFiles(result.corrected) });
  }
  onStep?.("Drawing the reports");
  folders.push({ path: join(out, "reports"), files: reportFiles(result) });

  onStep?.(check ? "Comparing" : "Writing");
  if (!check) writeOutput(folders, { force });
  return { ...result, folders, differences: check ? compareOutput(folders) : [] };
}
