import { InvalidArgumentError, Option, type Command } from "commander";
import { countOf } from "../check.js";
import { parseNumber } from "../model/cell.js";
import { ratingUnits, type RatingUnit } from "../model/units.js";
import { count, listOf } from "../model/wording.js";
import { examples } from "./about.js";
import { findingFormats, printFindings, statusOf, tellSummary, type FindingFormat } from "./findings.js";
import { checkTarget, targetsOf, type Target } from "./targets.js";
import { tell, withProgress } from "./terminal.js";
import { parseUnit } from "./unit-option.js";

interface CheckFlags {
  readonly errata: boolean;
  readonly format: FindingFormat;
  readonly all?: boolean;
  readonly maxWarnings?: number;
  readonly suggest?: boolean;
  readonly watch?: boolean;
  readonly profile?: string;
  readonly unit?: RatingUnit;
  readonly width?: number;
  readonly sheet?: string;
  readonly report?: string;
}

const looseFlags = ["profile", "unit", "width", "sheet", "report"] as const;

function parseWidth(text: string): number {
  const widthMm = parseNumber(text) ?? 0;
  if (widthMm <= 0) throw new InvalidArgumentError("Give a number of millimetres above 0, such as 25.4.");
  return widthMm;
}

function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number, 0 or more.");
  return Number(text);
}

/** A flag that would be ignored is refused, since its user expects it to change the result. */
function objectionTo(targets: readonly Target[], flags: CheckFlags): string | undefined {
  if (flags.suggest && flags.format !== "text")
    return `--suggest prints YAML, so it takes no --format ${flags.format}.`;
  const flag = looseFlags.find((name) => flags[name] !== undefined);
  if (!flag || targets.some(({ kind }) => kind === "table")) return undefined;
  const instead = flag === "report" ? "`pitchline build` writes a folder's reports" : "a folder has its source.yaml";
  return `--${flag} is for loose table files; ${instead}.`;
}

async function runCheck(targets: readonly Target[], flags: CheckFlags): Promise<void> {
  const { errata, profile, unit, width: widthMm, sheet, maxWarnings = Infinity } = flags;
  const results = withProgress((onStep) =>
    targets.map((target) => {
      onStep(`Checking ${target.path}`);
      return checkTarget(target, { errata, profile, unit, widthMm, sheet });
    }),
  );
  const warnings = results.reduce((sum, { faults }) => sum + countOf(faults, "warning"), 0);
  // Set before printing, because a reader that closes the pipe ends the process.
  process.exitCode = Math.max(statusOf(results), Number(warnings > maxWarnings));

  if (flags.suggest) results.forEach((await import("./suggest.js")).printSuggestions);
  else await printFindings(results, flags.format, flags.all);
  tellSummary(results);
  if (warnings > maxWarnings) tell(`Too many warnings: --max-warnings allows ${count(maxWarnings, "warning")}.`);

  const tables = results.filter(({ printed }, at) => targets[at]?.kind === "table" && printed.sources.length > 0);
  if (flags.report !== undefined && tables.length > 0) (await import("./report.js")).writeReport(tables, flags.report);
}

export function registerCheck(program: Command): void {
  program
    .command("check")
    .description("validate a sources folder, one source, or loose tables")
    .argument("[paths...]", "folders, or tables: CSV, text, Markdown or .xlsx (default: sources)")
    .option("--no-errata", "check the tables as printed")
    .addOption(new Option("--format <format>", "how to print the findings").choices(findingFormats).default("text"))
    .option("--all", "show every finding, notes included")
    .option("--max-warnings <count>", "fail with more warnings than this", parseCount)
    .option("--suggest", "print errata entries for the open findings")
    .option("--watch", "check again whenever a file is saved")
    .optionsGroup("For loose tables:")
    .option("--profile <name>", "the belt profile, such as XL or 5M")
    .option("--unit <unit>", `the unit of the ratings: ${listOf(ratingUnits, "or")}`, parseUnit)
    .option("--width <mm>", "the belt width that the ratings hold for", parseWidth)
    .option("--sheet <sheet>", "a workbook's sheet, by name or number")
    .option("--report <dir>", "also write an HTML report into this folder")
    .addHelpText(
      "after",
      examples(
        "check",
        "check sources --format sarif --max-warnings 0",
        "check H.csv --profile H --unit kW --width 76.2 --report report",
      ),
    )
    .action(async (given: string[], flags: CheckFlags, command: Command) => {
      const paths = given.length > 0 ? given : ["sources"];
      const targets = targetsOf(paths);
      const objection = objectionTo(targets, flags);
      if (objection) command.error(`error: ${objection}`);
      if (!flags.watch) return runCheck(targets, flags);
      const { watch } = await import("./watch.js");
      await watch(
        targets.map(({ path }) => path),
        () => runCheck(targetsOf(paths), flags),
      );
    });
}
