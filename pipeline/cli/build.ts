import type { Command } from "commander";
import { join } from "node:path";
import { build, type BuildResult } from "../build.js";
import { plain } from "../format/plain.js";
import { count, listOf } from "../model/wording.js";
import { examples } from "./about.js";
import { printText, statusOf, tellSummary } from "./findings.js";
import { print, tell, withProgress } from "./terminal.js";

interface BuildFlags {
  readonly out: string;
  readonly check?: boolean;
  readonly force?: boolean;
}

function tellComparison({ differences, folders }: BuildResult): void {
  print(differences.map(({ file, state }) => `${state.padEnd(9)}  ${plain(file)}`).join("\n"));
  const foreign = differences.filter(({ state }) => state === "foreign").length;
  const outdated = differences.length - foreign;
  if (outdated > 0) tell(`Out of date: ${count(outdated, "file")}. Run \`pitchline build\`.`);
  if (foreign > 0) tell(`Foreign: ${count(foreign, "file")} that no build wrote or will delete. Move them elsewhere.`);
  if (differences.length === 0) tell(`Up to date: ${listOf(folders.map(({ path }) => path))}.`);
}

function tellWritten({ folders }: BuildResult, out: string): void {
  tell(`Wrote ${listOf(folders.map(({ path, files }) => `${path} (${count(files.size, "file")})`))}.`);
  tell(`The report is at ${join(out, "reports", "index.html")}.`);
}

function runBuild(root: string, { out, check, force }: BuildFlags): void {
  const result = withProgress((onStep) => build(root, { out, check, force, onStep }));
  const status = statusOf([result]);
  process.exitCode = Math.max(status, Number(result.differences.length > 0));
  if (result.faults.some(({ severity }) => severity !== "note")) printText([result]);
  tellSummary([result]);
  if (status === 2) return tell("Nothing was built, because a file cannot be read.");
  if (status === 1)
    tell(`With open errors, ${join(out, "generated")} is ${check ? "not compared" : "left as it was"}.`);
  if (check) tellComparison(result);
  else tellWritten(result, out);
}

export function registerBuild(program: Command): void {
  program
    .command("build")
    .description("validate the sources, then write the dataset, the engine and the reports")
    .argument("[sources]", "the sources folder", "sources")
    .option("--out <dir>", "the folder that gets generated/ and reports/", ".")
    .option("--check", "write nothing, and fail if the output is not what a build would write")
    .option("--force", "replace files of your own where the output needs their names")
    .addHelpText("after", examples("build sources --out site", "build sources --out site --check"))
    .action(runBuild);
}
