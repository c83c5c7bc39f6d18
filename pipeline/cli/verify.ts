import type { Command } from "commander";
import { builtFields, verify, type BuiltDrive } from "../engine/verify.js";
import { examples } from "./about.js";
import { addFlags, fieldsOf, requireFlags } from "./engine-flags.js";
import { addEngineOptions, answer, loadDataset, type EngineOptions } from "./engine-options.js";
import { verifyFlags } from "./verify-row.js";
import { verifyText } from "./verify-text.js";

const exampleCalls = [
  "verify --source maerke --profile 8M --small-teeth 32 --large-teeth 64 --belt-teeth 150 --width 30 \\\n" +
    "    --power 4 --rpm 1450 --machine fan",
];

export function registerVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("check a drive as built, or a list of them, and give each check's margin")
    .addHelpText("after", examples(...exampleCalls));
  addEngineOptions(addFlags(command, verifyFlags)).action((options: EngineOptions) => {
    requireFlags(command, [...builtFields, "rpm"]);
    const dataset = loadDataset(options);
    const result = verify(dataset, fieldsOf(options, dataset) as BuiltDrive);
    answer(result, options, () => verifyText(result));
    if (result.ok && !result.passes) process.exitCode = 1;
  });
}
