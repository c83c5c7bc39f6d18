import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { compareText, InputError } from "../model/place.js";

/** What a folder should hold, by path relative to it. */
export interface OutputFolder {
  readonly path: string;
  readonly files: ReadonlyMap<string, string>;
}

export interface Difference {
  readonly file: string;
  /** A left-over file is one that an earlier build wrote; a foreign one is somebody else's. */
  readonly state: "missing" | "stale" | "left over" | "foreign";
}

/** Lists what a build wrote, which is all that a later one may delete. */
const manifestName = ".pitchline-files";

function withManifest(files: OutputFolder["files"]): Map<string, string> {
  return new Map([...files, [manifestName, `${[...files.keys()].sort(compareText).join("\n")}\n`]]);
}

/** The files under a folder, by relative path. An empty folder is listed too, with its closing slash. */
export function listFiles(folder: string, prefix = ""): string[] {
  const entries = fs.existsSync(folder) ? fs.readdirSync(join(folder, prefix), { withFileTypes: true }) : [];
  if (entries.length === 0 && prefix !== "") return [prefix];
  return entries.flatMap((entry) =>
    entry.isDirectory() ? listFiles(folder, `${prefix}${entry.name}/`) : `${prefix}${entry.name}`,
  );
}

function compare({ path, files }: OutputFolder): Difference[] {
  const wanted = withManifest(files);
  const isOwnFolder = (file: string): boolean =>
    file.endsWith("/") && [...wanted.keys()].some((own) => own.startsWith(file));
  const present = new Set(listFiles(path).filter((file) => !isOwnFolder(file)));
  const read = (file: string): string => fs.readFileSync(join(path, file), "utf8");
  const written = new Set(present.has(manifestName) ? read(manifestName).split(/\r?\n/) : []);
  return [...new Set([...wanted.keys(), ...present])].sort(compareText).flatMap((file): Difference[] => {
    if (!wanted.has(file)) return [{ file, state: written.has(file) ? "left over" : "foreign" }];
    if (!present.has(file)) return [{ file, state: "missing" }];
    return read(file) === wanted.get(file) ? [] : [{ file, state: "stale" }];
  });
}

/** Turns a failure of the file system into a message for the user. */
export function guarded<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new InputError(path, `This output folder cannot be used (${error.message}). What it held is kept.`);
  }
}

/** How folders differ from what they should hold; each `file` includes its folder. */
export function compareOutput(folders: readonly OutputFolder[]): Difference[] {
  return folders.flatMap((folder) =>
    guarded(folder.path, () => compare(folder)).map(({ file, state }) => ({ file: join(folder.path, file), state })),
  );
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

const stagingPrefix = (target: string): string => `.${basename(target)}.pitchline-`;

/** Clears what a killed build left beside `target`; if it died between its two renames, puts the output back. */
function recover(target: string): void {
  const prefix = stagingPrefix(target);
  for (const name of fs.readdirSync(dirname(target))) {
    const [, pid, old] = (name.startsWith(prefix) && /^(\d+)(-old)?$/.exec(name.slice(prefix.length))) || [];
    if (!pid || isRunning(Number(pid))) continue;
    const path = join(dirname(target), name);
    if (old && !fs.existsSync(target)) fs.renameSync(path, target);
    else fs.rmSync(path, { recursive: true });
  }
}

function stage(staging: string, target: string, files: OutputFolder["files"], foreign: readonly string[]): void {
  for (const [file, text] of withManifest(files)) {
    fs.mkdirSync(dirname(join(staging, file)), { recursive: true });
    fs.writeFileSync(join(staging, file), text);
  }
  for (const file of foreign) {
    const options = { recursive: true, preserveTimestamps: true, verbatimSymlinks: true };
    fs.cpSync(join(target, file), join(staging, file), options);
  }
}

function swap(staging: string, target: string): void {
  const old = `${staging}-old`;
  if (fs.existsSync(target)) fs.renameSync(target, old);
  try {
    fs.renameSync(staging, target);
  } catch (error) {
    recover(target);
    throw error;
  }
}

/**
 * Writes every folder whole beside its target, and only then swaps them in. A kill or a full disk therefore leaves
 * each folder as it was or as it should be. Files that no build wrote are carried over.
 */
export function writeOutput(folders: readonly OutputFolder[]): void {
  const staged: { staging: string; target: string }[] = [];
  try {
    for (const { path, files } of folders) {
      guarded(path, () => {
        const target = fs.existsSync(path) ? fs.realpathSync(path) : path;
        fs.mkdirSync(dirname(target), { recursive: true });
        recover(target);
        const differences = compare({ path: target, files });
        const foreign = differences.filter(({ state }) => state === "foreign").map(({ file }) => file);
        if (foreign.length === differences.length) return;
        const staging = join(dirname(target), `${stagingPrefix(target)}${process.pid}`);
        staged.push({ staging, target });
        stage(staging, target, files, foreign);
      });
    }
    for (const { staging, target } of staged) guarded(target, () => swap(staging, target));
  } finally {
    for (const { target } of staged) guarded(target, () => recover(target));
  }
}
