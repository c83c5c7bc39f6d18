import type { Command } from "commander";
import { checkSources, checkTable, countOf, toFinding } from "../check.js";
import { formatText } from "../format/text.js";
import { isFolder } from "../read/folder.js";

export function registerCheck(program: Command): void {
  program
    .command("check")
    .argument("[paths...]", "a sources folder, or loose tables", ["sources"])
    .option("--no-errata")
    .option("--format <format>")
    .action((paths: string[], options: { errata: boolean; format?: string }) => {
      const results = paths.map((path) => (isFolder(path) ? checkSources(path, options) : checkTable(path, options)));
      const findings = results.flatMap(({ faults }) => faults.map(toFinding));
      console.log(options.format === "json" ? JSON.stringify({ formatVersion: 1, findings }) : formatText(results));
      process.exitCode = countOf(findings, "error") > 0 ? 1 : 0;
    });
}
