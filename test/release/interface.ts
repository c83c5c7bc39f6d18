// Describes what a program can rely on. frozen/interface.json is what this gave for the release 610b375.
import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";

export const frozen = resolve("test/release/frozen");

/** Each entry is one promise, so a later release keeps them all if its lists hold these. */
export type Interface = Record<string, string[]>;

const commands = ["build", "check", "import", "diff", "init", "explain", "rating", "design"];
const rating = "rating --data profiles.json --source acme --profile T5";
const design = "design --data profiles.json --rpm 1000 --ratio 2 --centre 300";
const jsonCalls = [
  "check sources --no-errata --format json",
  "check sources --no-errata --format sarif",
  "check sources/acme/ratings/T5.csv --profile T5 --unit W --width 10 --format json",
  "diff profiles.json earlier.json --format json",
  `${rating} --teeth 20 --rpm 1100 --format json`,
  `${rating} --teeth 14 --rpm 1800 --format json`,
  `${design} --power 0.5 --small-teeth 20 --format json`,
  `${design} --power 500 --format json`,
];

/** Every path to a value, with its type: "findings[].line: number". */
export function fieldsOf(value: unknown, path = ""): string[] {
  if (value === undefined) return [];
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => fieldsOf(item, `${path}[]`)))];
  if (typeof value !== "object" || value === null) return [`${path}: ${value === null ? "null" : typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, path ? `${path}.${key}` : key));
}

/** "--format <>" for a flag that takes a value, and "--format json" for each of its choices. */
function flagsIn(help: string): string[] {
  return help.split(/\n(?= {2}-)/).flatMap((entry) => {
    const [, flag, value] = /^ {2}(?:-\w, )?(--[\w-]+)( <)?/.exec(entry) ?? [];
    const choices = /\(choices:((?:\s+"[^"]+",?)+)/.exec(entry)?.[1]?.match(/[\w-]+/g) ?? [];
    return flag ? [value ? `${flag} <>` : flag, ...choices.map((choice) => `${flag} ${choice}`)] : [];
  });
}

export function commandInterface(bin: string): Interface {
  const run = (call: string) =>
    spawnSync(process.execPath, [bin, ...call.split(" ")], { cwd: frozen, encoding: "utf8" });
  return Object.fromEntries([
    ...commands.map((command) => [command, flagsIn(run(`${command} --help`).stdout)]),
    ...jsonCalls.map((call) => {
      const { status, stdout } = run(call);
      return [call, [`exit ${status}`, ...fieldsOf(JSON.parse(stdout))]];
    }),
  ]);
}

const exportsOf = (module: object): string[] => Object.entries(module).map(([name, it]) => `${name}: ${typeof it}`);

export function libraryInterface(library: typeof import("../../pipeline/index.js"), engine: object): Interface {
  const result = library.checkSources(join(frozen, "sources"));
  const table = library.readTable(join(frozen, "sources/acme/ratings/T5.csv"));
  return {
    pitchline: exportsOf(library),
    "pitchline/engine": exportsOf(engine),
    rules: library.builtInRules.flatMap(({ id, options }) => [id, ...Object.keys(options).map((it) => `${id} ${it}`)]),
    checkSources: [...Object.keys(result), ...fieldsOf({ corrected: result.corrected, applied: result.applied })],
    readTable: fieldsOf(table),
  };
}
