import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";

const prefixOf = (target: string): string => `.${basename(target)}.pitchline-`;

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** A rename cannot cross from one file system to another. */
function hasRoomBeside(target: string): boolean {
  try {
    fs.accessSync(dirname(target), fs.constants.R_OK | fs.constants.W_OK);
    return fs.statSync(dirname(target)).dev === fs.statSync(target).dev;
  } catch {
    return false;
  }
}

/** The hidden folder in which this process drafts the files of `target`. Those that killed runs left are cleared. */
export function draftFolderFor(target: string, prefersBeside: boolean): string {
  const parent = !fs.existsSync(target) || (prefersBeside && hasRoomBeside(target)) ? dirname(target) : target;
  const prefix = prefixOf(target);
  fs.mkdirSync(parent, { recursive: true });
  for (const name of fs.readdirSync(parent)) {
    const pid = name.startsWith(prefix) ? name.slice(prefix.length) : "";
    if (/^\d+$/.test(pid) && !isRunning(Number(pid))) fs.rmSync(join(parent, name), { recursive: true, force: true });
  }
  return join(parent, `${prefix}${process.pid}`);
}
