import { InvalidArgumentError, Option, type Command } from "commander";
import type { Dataset } from "../engine/dataset.js";
import { design } from "../engine/design.js";
import { defaults, idlerPositions, type Duty } from "../engine/duty.js";
import { profilesRatedBy } from "../engine/rating.js";
import { examples } from "./about.js";
import { alignColumns, designText, type View } from "./design-text.js";
import { addEngineOptions, answer, loadDataset, parseDecimal, spelling, type EngineOptions } from "./engine-options.js";
import { print } from "./terminal.js";

type Parse = (text: string, previous: never) => unknown;
type Flag = readonly [field: keyof Duty, flags: string, help: string, parse?: Parse];

const asText = (text: string): string => text;

/** Takes 4 as well as 4:1 and 1:4. Which pulley drives is a flag of its own. */
function parseRatio(text: string): number {
  const [first = "", second, ...more] = text.split(":");
  if (second === undefined || more.length > 0) return parseDecimal(text);
  const terms = [first, second].map(parseDecimal);
  if (terms.some((term) => term <= 0)) throw new InvalidArgumentError("Both of its terms must be above zero.");
  return Math.max(...terms) / Math.min(...terms);
}

const flagGroups: Readonly<Record<string, readonly Flag[]>> = {
  "Load (give the speed, and a power, a torque or an inertia):": [
    ["rpm", "--rpm <speed>", "the small pulley's speed"],
    ["powerKw", "--power <kW>", "the power to transmit"],
    ["torqueNm", "--torque <Nm>", "the torque at the small pulley"],
    ["inertiaKgM2", "--inertia <kgm2>", "the inertia at the small pulley"],
    ["rampSeconds", "--ramp-time <s>", "the time in which the inertia reaches the speed"],
    ["rampFromRpm", "--ramp-from <rpm>", "the speed that the ramp starts from (default: 0)"],
  ],
  "Layout:": [
    ["ratio", "--ratio <ratio>", `large teeth over small teeth (default: ${defaults.ratio})`, parseRatio],
    ["ratioTolerancePercent", "--ratio-tolerance <percent>", `(default: ${defaults.ratioTolerancePercent})`],
    ["speedUp", "--speed-up", "the large pulley drives the small one"],
    [
      "centreMm",
      "--centre <mm>",
      `the centre distance to aim for; within ${defaults.centreTolerancePercent} % unless a range is given`,
    ],
    ["minCentreMm", "--min-centre <mm>", "the least centre distance"],
    ["maxCentreMm", "--max-centre <mm>", "the greatest centre distance"],
    ["minSmallDiameterMm", "--min-small-diameter <mm>", "the least pitch diameter of the small pulley"],
    ["maxSmallDiameterMm", "--max-small-diameter <mm>", "the greatest pitch diameter of the small pulley"],
    ["maxLargeDiameterMm", "--max-large-diameter <mm>", "the greatest pitch diameter of the large pulley"],
    ["maxWidthMm", "--max-width <mm>", "the widest belt"],
    [
      "stockLengthsMm",
      "--stock-lengths <mm,...>",
      "the pitch lengths on hand (default: any whole number of teeth)",
      (text) => text.split(",").map(parseDecimal),
    ],
    ["flanges", "--flanges <count>", `how many pulleys have flanges (default: ${defaults.flanges})`],
  ],
  "Service:": [
    ["machine", "--machine <id>", `the driven machine; see --list machines (default: ${defaults.machine})`, asText],
    ["driver", "--driver <id>", `the motor or engine; see --list drivers (default: ${defaults.driver})`, asText],
    ["hoursPerDay", "--hours <hours>", `running hours a day (default: ${defaults.hoursPerDay})`],
    ["hoursPerYear", "--hours-per-year <hours>", "running hours a year, for seasonal use"],
    ["startsPerDay", "--starts <count>", `starts a day (default: ${defaults.startsPerDay})`],
    ["peakPercent", "--peak <percent>", "the driver's peak output, in per cent of rated"],
    ["motorKw", "--motor-power <kW>", "the nameplate power; some sources class a large motor as milder"],
    [
      "idlers",
      "--idler <position>",
      `one idler, repeatable: ${idlerPositions.join(", ")}`,
      (text, previous: string[] | undefined) => [...(previous ?? []), text],
    ],
  ],
  "Fixed choices:": [
    ["source", "--source <id>", "only this catalogue; see --list sources", asText],
    ["profile", "--profile <name>", "only this profile", asText],
    ["smallTeeth", "--small-teeth <count>", "the small pulley's teeth"],
    ["largeTeeth", "--large-teeth <count>", "the large pulley's teeth"],
    ["beltTeeth", "--belt-teeth <count>", "the belt's teeth, not its length in mm"],
    ["serviceFactor", "--service-factor <factor>", "the whole service factor, in place of the tables"],
    ["perProfile", "--per-profile <count>", "how many drives to keep of each source and profile (default: 1)"],
  ],
};

interface DesignOptions extends EngineOptions, View {
  readonly list?: "machines" | "drivers" | "sources";
  readonly [flag: string]: unknown;
}

function listOf(dataset: Dataset, list: NonNullable<DesignOptions["list"]>): Readonly<Record<string, string>> {
  if (list !== "sources") return dataset[list];
  return Object.fromEntries(
    Object.keys(dataset.sources).map((source) => [source, profilesRatedBy(dataset, source).join(" ")]),
  );
}

const exampleCalls = [
  "design --power 2.2 --rpm 1430 --ratio 4 --centre 500 --machine liquid-mixer --hours 24",
  "design --source jagdfalke --profile 3M --power 0.2 --rpm 1400 \\\n" +
    "    --small-teeth 30 --large-teeth 90 --belt-teeth 252 --service-factor 2",
];

export function registerDesign(program: Command): void {
  const command = program
    .command("design")
    .description("find and rank belt drives for a duty, by each source's own method");
  const attributes = Object.entries(flagGroups).flatMap(([heading, flags]) =>
    flags.map(([field, syntax, help, parse = parseDecimal]) => {
      const option = new Option(syntax, help).helpGroup(heading);
      command.addOption(option.required ? option.argParser(parse as (text: string) => unknown) : option);
      return [field, option.attributeName()] as const;
    }),
  );
  command
    .option("--show <rank>", "the drive whose calculation the text shows", parseDecimal, 1)
    .option("--all", "list every drive and every reason in the text; JSON always has all")
    .addOption(new Option("--list <names>", "list names and stop").choices(["machines", "drivers", "sources"]))
    .addHelpText("after", examples(...exampleCalls));

  addEngineOptions(command).action((options: DesignOptions) => {
    if (!options.list && options.rpm === undefined)
      command.error("error: required option '--rpm <speed>' not specified");
    const dataset = loadDataset(options);
    if (options.list) {
      const names = listOf(dataset, options.list);
      print(options.format === "json" ? JSON.stringify(names, undefined, 2) : alignColumns(Object.entries(names)));
      return;
    }
    // The engine checks every field, so the flags need no types of their own.
    const given = Object.fromEntries(attributes.map(([field, name]) => [field, options[name]])) as unknown as Duty;
    const duty = {
      ...given,
      source: spelling(dataset.sources, given.source),
      profile: spelling(dataset.profiles, given.profile),
    };
    const result = design(dataset, duty);
    if (result.ok && !result.designs[options.show - 1]) {
      command.error(`error: --show must be a rank from 1 to ${result.designs.length}`);
    }
    answer(result, options, () => designText(result, options));
  });
}
