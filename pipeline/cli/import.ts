import { type Command } from "commander";
import { comparePlaces, placeKey, problemAt, type Problem } from "../model/place.js";
import type { PrintedTable } from "../model/rating-table.js";
import { ratingUnits, type RatingUnit } from "../model/units.js";
import { formatRatingCsv, parseTable, readTable, type TableOptions } from "../read/table/index.js";
import { readStandardInput } from "../read/text.js";
import { examples } from "./about.js";
import { tell } from "./terminal.js";
import { parseUnit } from "./unit-option.js";

interface ImportOptions extends TableOptions {
  readonly unit?: RatingUnit;
}

const standardInput = "<stdin>";

export function registerImport(program: Command): void {
  program
    .command("import")
    .description("print a pasted or saved table as a rating CSV")
    .argument("<file>", "CSV, tab-separated or space-aligned text, a Markdown table or .xlsx; - for standard input")
    .option("--sheet <sheet>", "the workbook's sheet, by name or by number from 1")
    .option("--unit <unit>", `the unit of the ratings (${ratingUnits.join(", ")}); they stay as printed`, parseUnit)
    .addHelpText("after", examples("import catalogue.xlsx --sheet XL > sources/acme/ratings/XL.csv"))
    .action((file: string, options: ImportOptions) => {
      const table =
        file === "-" ? parseTable(readStandardInput(standardInput), standardInput, options) : readTable(file, options);
      process.stdout.write(formatRatingCsv(table));
      for (const problem of [...table.assumptions, ...shortRows(table)].sort(comparePlaces)) {
        tell(`${placeKey(problem)}: ${problem.message}`);
      }
      if (options.unit) {
        tell(`The ratings are as printed. Put "unit: ${options.unit}" in this table's entry in source.yaml.`);
      }
    });
}

/** `check` has a rule for these. Here they would look like rows whose blanks are at the right. */
function shortRows({ columns, rows }: PrintedTable): Problem[] {
  return rows
    .filter(({ cells }) => cells.length < columns.length)
    .map(({ rpm, cells }) =>
      problemAt(
        rpm,
        `This row is short: it fills ${cells.length} of ${columns.length} columns. It is kept so; put in its blanks.`,
      ),
    );
}
