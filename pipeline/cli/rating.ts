import type { Command } from "commander";
import { rating, type Rating, type RatingQuery } from "../engine/rating.js";
import { show } from "../engine/result.js";
import { examples } from "./about.js";
import { addEngineOptions, answer, loadDataset, parseDecimal, spelling, type EngineOptions } from "./engine-options.js";

function ratingText({ source, profile, teeth, rpm }: RatingQuery, result: Rating): string {
  const { powerKw, widthMm, basis, cells, citations } = result;
  const how = { cell: "Read from", interpolated: "Interpolated in", formula: "By P0 = (Ta − m v²) v / 1000, with" }[
    basis
  ];
  const tables = new Set(citations.map(({ table, title }) => `${table} (${title})`));
  return [
    `${show(powerKw, basis === "cell" ? 6 : 2)} kW at ${widthMm} mm wide: ${source} ${profile}, ${teeth} teeth, ${rpm} rpm`,
    `${how} ${[...tables].join(" and ")}`,
    ...(basis === "interpolated" ? cells : []).map(
      (cell) => `  ${cell.rpm} rpm, ${cell.teeth} teeth: ${cell.powerKw} kW`,
    ),
    ...citations.flatMap(({ corrections }) => corrections.map(({ reason }) => `Uses a corrected value: ${reason}`)),
  ].join("\n");
}

export function registerRating(program: Command): void {
  const command = program
    .command("rating")
    .description("give a belt's base rating: the power at its reference width, before any factor")
    .requiredOption("--source <id>", "the catalogue, such as gbt-11362")
    .requiredOption("--profile <name>", "the belt profile, such as H or 8M")
    .requiredOption("--teeth <count>", "the small pulley's teeth", parseDecimal)
    .requiredOption("--rpm <speed>", "the small pulley's speed", parseDecimal)
    .addHelpText("after", examples("rating --source gbt-11362 --profile H --teeth 18 --rpm 1430"));
  addEngineOptions(command).action((options: EngineOptions & RatingQuery) => {
    const dataset = loadDataset(options);
    const source = spelling(dataset.sources, options.source);
    const profile = spelling(dataset.profiles, options.profile);
    const query = { source, profile, teeth: options.teeth, rpm: options.rpm };
    const result = rating(dataset, { ...query, ratingBy: options.ratingBy });
    answer({ ...query, ...result }, options, () =>
      result.ok ? ratingText(query, result) : `No rating. ${result.reason}`,
    );
  });
}
