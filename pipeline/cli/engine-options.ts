import { InvalidArgumentError, Option, type Command } from "commander";
import { existsSync } from "node:fs";
import type { Dataset } from "../engine/dataset.js";
import type { Refusal } from "../engine/result.js";
import { plain } from "../format/plain.js";
import { readDataset } from "../read/dataset.js";
import { packagePath } from "../common/package.js";
import { print, tell } from "./terminal.js";

/** The options that `rating` and `design` share. */
export interface EngineOptions {
  readonly data?: string;
  readonly format: "text" | "json";
  readonly ratingBy?: "table" | "formula";
}

export function addEngineOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--rating-by <basis>", "formula: use a source's formula even where it has a table").choices([
        "table",
        "formula",
      ]),
    )
    .option("--data <file>", "the dataset (default: generated/profiles.json if it exists, else the shipped one)")
    .addOption(new Option("--format <format>", "the form of the output").choices(["text", "json"]).default("text"));
}

/** Stricter than Number(), which takes "", "0x10" and "Infinity". */
export function parseDecimal(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())) return Number(text);
  throw new InvalidArgumentError("It must be a number, with a point for decimals and no unit.");
}

export function loadDataset({ data }: EngineOptions): Dataset {
  const local = "generated/profiles.json";
  return readDataset(data ?? (existsSync(local) ? local : packagePath(local)));
}

/** The dataset's spelling of a name that was typed in another case. */
export function spelling<Name extends string | undefined>(known: object, name: Name): Name | string {
  if (name === undefined || Object.hasOwn(known, name)) return name;
  return Object.keys(known).find((key) => key.toLowerCase() === name.toLowerCase()) ?? name;
}

/** Prints an answer and sets the exit status. JSON goes to standard output even for a refusal. */
export function answer(result: { readonly ok: true } | Refusal, { format }: EngineOptions, text: () => string): void {
  const lines = (): string[] => text().split("\n").map(plain);
  if (format === "json") print(JSON.stringify(result, undefined, 2));
  if (result.ok) {
    if (format === "text") print(lines().join("\n"));
    return;
  }
  (format === "text" ? lines() : [result.reason]).forEach(tell);
  process.exitCode = result.code === "invalid-input" ? 2 : 1;
}
