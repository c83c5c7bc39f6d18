import { InvalidArgumentError, Option, type Command } from "commander";
import { diffVersions, readVersion, type Diff } from "../diff/index.js";
import { diffMarkdown, diffText } from "../format/diff.js";
import { count, listOf } from "../model/wording.js";
import { examples } from "./about.js";
import { compareDrives } from "./diff-drives.js";
import { readDrives } from "./drive-list.js";
import { print, tell, wantsColour, withProgress } from "./terminal.js";

/** What `--fail-on` can name, each with what it counts. */
const kinds = {
  looser: { noun: "looser change", find: ({ changes }: Diff) => changes.filter(({ looser }) => looser) },
  stricter: { noun: "stricter change", find: ({ changes }: Diff) => changes.filter(({ risk }) => risk) },
  drives: { noun: "newly failing drive", find: ({ drives = [] }: Diff) => drives },
};
type Kind = keyof typeof kinds;

interface DiffFlags {
  readonly format: "text" | "json" | "markdown";
  readonly all?: boolean;
  readonly failOn?: readonly Kind[];
  readonly drives?: string;
}

const isKind = (name: string): name is Kind => Object.hasOwn(kinds, name);

/** The flag may be repeated, and its lists add up. */
function parseKinds(text: string, earlier: readonly Kind[] = []): Kind[] {
  const names = text.split(",").map((name) => name.trim());
  if (names.every(isKind)) return [...new Set([...earlier, ...names])];
  throw new InvalidArgumentError(`Give ${listOf(Object.keys(kinds), "or")}, or several with commas between.`);
}

export function printDiff(result: Diff, { format, all }: DiffFlags = { format: "text" }): void {
  if (format === "json") print(JSON.stringify(result, null, 2));
  else print(format === "text" ? diffText(result, { all, colour: wantsColour() }) : diffMarkdown(result, { all }));
  result.caveats.forEach(tell);
}

function runDiff(oldPath: string, newPath: string, flags: DiffFlags, command: Command): void {
  const { failOn = [], drives: list } = flags;
  if (failOn.includes("drives") && list === undefined) command.error("error: --fail-on drives needs --drives.");
  const rows = list === undefined ? undefined : readDrives(list);
  const { changes, drives } = withProgress((onStep) => {
    onStep("Comparing");
    const [old, next] = [readVersion(oldPath), readVersion(newPath)];
    return { changes: diffVersions(old, next), drives: rows && compareDrives(rows, old.dataset, next.dataset) };
  });
  const result = { ...changes, drives: drives?.lost };
  const failures = failOn.flatMap((kind) => {
    const found = kinds[kind].find(result).length;
    return found > 0 ? count(found, kinds[kind].noun) : [];
  });
  // Set before printing, because a reader that closes the pipe ends the process.
  process.exitCode = drives?.badRows.length ? 2 : Number(failures.length > 0);
  printDiff(result, flags);
  if (drives) [...drives.badRows, drives.summary].forEach(tell);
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
      "exit with 1 on any of: looser (new designs may be weaker), stricter (existing ones may fail), drives (a listed one does)",
      parseKinds,
    )
    .option("--drives <file>", "say which drives of a list, as verify takes it, passed before and fail now")
    .addHelpText(
      "after",
      examples(
        "diff old-sources sources --format markdown --fail-on looser",
        "diff old-sources sources --drives plant.csv",
      ),
    )
    .action(runDiff);
}
