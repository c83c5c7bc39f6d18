#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { readFileSync } from "node:fs";
import { InputError } from "../model/place.js";
import { packagePath } from "../read/package.js";

type Register = (program: Command) => void;

/** Loaded on demand, so that `check` does not wait for the templates and the engine. */
const commands = new Map<string, () => Promise<Register>>([
  ["build", async () => (await import("./build.js")).registerBuild],
  ["check", async () => (await import("./check.js")).registerCheck],
  ["rating", async () => (await import("./rating.js")).registerRating],
  ["design", async () => (await import("./design.js")).registerDesign],
]);

async function main(): Promise<void> {
  const { version, description } = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as {
    version: string;
    description: string;
  };
  const program = new Command("pitchline")
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError("Add --help for the options and an example.")
    .addHelpText("after", "\nExample:\n  pitchline design --power 2.2 --rpm 1430 --ratio 4 --centre 500")
    .addHelpText(
      "after",
      "\nExit status: 0 fine; 1 open errors, stale output, or no answer; 2 a wrong call or unreadable input.",
    );
  const called = commands.get(process.argv[2] ?? "");
  for (const load of called ? [called] : commands.values()) (await load())(program);
  await program.parseAsync();
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") console.error(`pitchline: cannot write the output (${error.message}).`);
  process.exit(error.code === "EPIPE" ? process.exitCode : 2);
});

main().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  process.exitCode = 2;
  if (error instanceof InputError) console.error(error.message);
  else if (process.env.PITCHLINE_DEBUG) console.error(error);
  else console.error(`pitchline: ${String(error)}\nSet PITCHLINE_DEBUG=1 to see where this arose.`);
});
