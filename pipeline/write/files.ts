import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../model/place.js";
import { draftFolderFor } from "./drafts.js";
import { guarded } from "./guarded.js";

/** What to change in one folder, by paths relative to it. Nothing else in it is touched. */
export interface FolderChange {
  readonly path: string;
  /** Put in place in this order, after the removals. */
  readonly files: ReadonlyMap<string, string>;
  readonly remove?: readonly string[];
  /** Keeps the drafts out of a folder that may be served or published while it is written. */
  readonly draftsBeside?: boolean;
}

interface Job extends FolderChange {
  /** `path` with its links resolved. */
  readonly target: string;
  readonly drafts: string;
  readonly isNew: boolean;
  /** Where each file that is replaced or removed is kept meanwhile. */
  readonly backups: Map<string, string>;
}

type Undo = () => void;

/** Not `fs.Stats`, so that the library's types need none of Node's. */
interface Entry {
  readonly mode: number;
  isFile(): boolean;
  isDirectory(): boolean;
}

/** What stands at a path, a link not followed. */
export function entryAt(path: string): Entry | undefined {
  try {
    return fs.lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOTDIR") throw error;
    return undefined;
  }
}

function jobOf(change: FolderChange): Job {
  const isNew = !entryAt(resolve(change.path));
  const target = isNew ? resolve(change.path) : fs.realpathSync(change.path);
  return { ...change, target, isNew, backups: new Map(), drafts: draftFolderFor(target, change.draftsBeside ?? false) };
}

function withFolder(path: string): string {
  fs.mkdirSync(dirname(path), { recursive: true });
  return path;
}

/** A second name for the same file where the file system has those, and else a copy. */
function keep(file: string, backup: string): string {
  try {
    fs.linkSync(file, backup);
  } catch {
    fs.cpSync(file, backup, { verbatimSymlinks: true, preserveTimestamps: true });
  }
  return backup;
}

/** Does all that needs space on the disk: the new files, and a way back to the old ones. */
function draft({ path, target, drafts, backups, files, remove = [] }: Job): void {
  for (const file of new Set([...remove, ...files.keys()])) {
    const old = entryAt(join(target, file));
    if (old?.isDirectory()) throw new InputError(join(path, file), "This is a folder, where a file belongs. Move it.");
    if (old) backups.set(file, keep(join(target, file), withFolder(join(drafts, `old-${backups.size}`))));
    const text = files.get(file);
    if (text === undefined) continue;
    const fresh = withFolder(join(drafts, "new", file));
    fs.writeFileSync(fresh, text);
    if (old?.isFile()) fs.chmodSync(fresh, old.mode);
  }
}

/** Removes the folders that the going of `file` has left empty. */
function prune(target: string, file: string): void {
  const folder = dirname(file);
  if (folder === "." || fs.readdirSync(join(target, folder)).length > 0) return;
  fs.rmdirSync(join(target, folder));
  prune(target, folder);
}

function putInPlace({ target, drafts, isNew, backups, files, remove = [] }: Job, undos: Undo[]): void {
  if (isNew) {
    if (files.size === 0) return;
    fs.renameSync(join(drafts, "new"), target);
    undos.push(() => fs.renameSync(target, join(drafts, "new")));
    return;
  }
  const erase = (file: string): void => {
    fs.unlinkSync(join(target, file));
    prune(target, file);
  };
  const restore = (file: string): void => fs.renameSync(backups.get(file)!, withFolder(join(target, file)));
  for (const file of remove.filter((name) => !files.has(name) && backups.has(name))) {
    undos.push(() => restore(file));
    erase(file);
  }
  for (const file of files.keys()) {
    const replaces = backups.has(file) && entryAt(join(target, file)) !== undefined;
    fs.renameSync(join(drafts, "new", file), withFolder(join(target, file)));
    undos.push(() => (replaces ? restore(file) : erase(file)));
  }
}

/**
 * Makes all the changes or, when one fails, none. Every file is written whole before the first is renamed into place,
 * so a full disk changes nothing, and a kill leaves no file cut short. A new folder arrives in a single rename.
 */
export function writeFiles(...changes: readonly FolderChange[]): void {
  const jobs = changes.map((change) => guarded(change.path, () => jobOf(change)));
  const clearDrafts = (): void => {
    for (const { path, drafts } of jobs) guarded(path, () => fs.rmSync(drafts, { recursive: true, force: true }));
  };
  const undos: Undo[] = [];
  try {
    for (const job of jobs) guarded(job.path, () => draft(job));
    for (const job of jobs) guarded(job.path, () => putInPlace(job, undos));
  } catch (error) {
    // Should the way back fail too, the drafts stay, as they hold the old files.
    for (const undo of undos.reverse()) undo();
    clearDrafts();
    throw error;
  }
  clearDrafts();
}
