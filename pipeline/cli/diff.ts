import { Option, type Command } from "commander";
import { diff } from "../diff/index.js";
import { diffMarkdown, diffText } from "../format/diff.js";
import { examples } from "./about.js";
import { print, tell, wantsColour, withProgress } from "./terminal.js";

interface DiffFlags {
  readonly format: "text" | "json" | "markdown";
  readonly all?: boolean;
}

function runDiff(oldPath: string, newPath: string, { format, all }: DiffFlags): void {
  const result = withProgress((onStep) => {
    onStep("Comparing");
    return diff(oldPath, newPath);
  });
  if (format === "json") print(JSON.stringify(result, null, 2));
  else print(format === "text" ? diffText(result, { all, colour: wantsColour() }) : diffMarkdown(result, { all }));
  result.caveats.forEach(tell);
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
    .addHelpText("after", examples("diff old-sources sources --format markdown"))
    .action(runDiff);
}
