import { InvalidArgumentError, Option, type Command } from "commander";
import { changeKinds, diff, type Diff } from "../diff/index.js";
import { diffMarkdown, diffText } from "../format/diff.js";
import { count, listOf } from "../model/wording.js";
import { examples } from "./about.js";
import { print, tell, wantsColour, withProgress } from "./terminal.js";

type Kind = keyof typeof changeKinds;

interface DiffFlags {
  readonly format: "text" | "json" | "markdown";
  readonly all?: boolean;
  readonly failOn?: readonly Kind[];
}

const isKind = (name: string): name is Kind => Object.hasOwn(changeKinds, name);

/** The flag may be repeated, and its lists add up. */
function parseKinds(text: string, earlier: readonly Kind[] = []): Kind[] {
  const names = text.split(",").map((name) => name.trim());
  if (names.every(isKind)) return [...new Set([...earlier, ...names])];
  throw new InvalidArgumentError(`Give ${listOf(Object.keys(changeKinds), "or")}, or both with a comma between.`);
}

export function printDiff(result: Diff, { format, all }: DiffFlags = { format: "text" }): void {
  if (format === "json") print(JSON.stringify(result, null, 2));
  else print(format === "text" ? diffText(result, { all, colour: wantsColour() }) : diffMarkdown(result, { all }));
  result.caveats.forEach(tell);
}

function runDiff(oldPath: string, newPath: string, { failOn = [], ...flags }: DiffFlags): void {
  const result = withProgress((onStep) => {
    onStep("Comparing");
    return diff(oldPath, newPath);
  });
  const failures = failOn.flatMap((kind) => {
    const found = result.changes.filter(changeKinds[kind]).length;
    return found > 0 ? count(found, `${kind} change`) : [];
  });
  // Set before printing, because a reader that closes the pipe ends the process.
  if (failures.length > 0) process.exitCode = 1;
  printDiff(result, flags);
  if (failures.length > 0) tell(`--fail-on found ${listOf(failures)}.`);
}

export function registerDiff(program: Command): void {
  const formats = ["text", "json", "markdown"];
  program
    .command("diff")
    .description("say what changed between two sources folders or two datasets")
    .argument("<old>", "a sources folder or a profiles.json")
    .argument("<new>", "the same, after the update")
    .addOption(new Option("--format <format>", "how to print the changes").choices(formats).default("text"))
    .option("--all", "list every change of each table; JSON always does")
    .option(
      "--fail-on <kinds>",
      "exit with 1 on changes that are looser (weaker new designs), stricter (existing drives at risk), or looser,stricter",
      parseKinds,
    )
    .addHelpText("after", examples("diff old-sources sources --format markdown --fail-on looser"))
    .action(runDiff);
}
