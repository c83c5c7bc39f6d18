import type { Command } from "commander";
import { build } from "../build.js";
import { countOf } from "../check.js";
import { formatText } from "../format/text.js";

export function registerBuild(program: Command): void {
  program
    .command("build")
    .argument("[sources]", "the sources folder", "sources")
    .option("--out <dir>")
    .option("--check")
    .action((root: string, options: { out?: string; check?: boolean }) => {
      const result = build(root, options);
      console.log(formatText([result]), result.differences);
      process.exitCode = countOf(result.faults, "error") + result.differences.length > 0 ? 1 : 0;
    });
}
