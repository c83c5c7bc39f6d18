import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../model/place.js";
import { listFolder } from "../read/sources/folder.js";
import { clearScreen, tell } from "./terminal.js";

const pollMs = 150;
/** Sources folder, source, ratings/ and one more; this also ends a loop of links. */
const deepestFolder = 4;
const inputFile = /\.(ya?ml|csv|tsv|txt|md|xlsx)$/i;

function stampsOf(path: string, depth = 0): string[] {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) {
      return depth < deepestFolder ? listFolder(path).flatMap((name) => stampsOf(join(path, name), depth + 1)) : [];
    }
    return depth === 0 || inputFile.test(path) ? [`${path} ${stats.ino} ${stats.size} ${stats.ctimeMs}`] : [];
  } catch {
    // A file is gone for a moment while an editor saves it.
    return [];
  }
}

/**
 * Calls `run` now and after each change, until the process is ended. It polls, because Excel and many editors save by
 * renaming a new file over the old one, which file-system events lose track of, as they do of network drives.
 */
export async function watch(paths: readonly string[], run: () => Promise<void>): Promise<never> {
  const look = (): string => paths.flatMap((path) => stampsOf(path)).join("\n");
  let checked = look();
  await run();
  for (;;) {
    tell("Watching for changes. Ctrl+C stops.");
    // Two equal looks in a row mean that the save is complete.
    for (let [before, now] = [checked, checked]; ; [before, now] = [now, look()]) {
      if (now !== checked && now === before) {
        checked = now;
        break;
      }
      await sleep(pollMs);
    }
    clearScreen();
    await run().catch((error: unknown) => tell(error instanceof InputError ? error.message : String(error)));
  }
}
