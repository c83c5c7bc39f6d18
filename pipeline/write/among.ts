import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { compareText, InputError } from "../model/place.js";
import { guarded, type OutputFolder } from "./folders.js";

/** Lists what earlier reports wrote, which is all that a later one may replace. */
const manifestName = ".pitchline-report";

function writeWhole(path: string, text: string): void {
  const draft = `${path}.pitchline-${process.pid}`;
  fs.mkdirSync(dirname(path), { recursive: true });
  try {
    fs.writeFileSync(draft, text);
    fs.renameSync(draft, path);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

/** Writes files into a folder that is the user's. It deletes nothing, and replaces only files that it wrote. */
export function writeAmong({ path, files }: OutputFolder): void {
  guarded(path, () => {
    const manifest = join(path, manifestName);
    const own = new Set(fs.existsSync(manifest) ? fs.readFileSync(manifest, "utf8").trim().split(/\r?\n/) : []);
    for (const file of files.keys()) {
      if (!own.has(file) && fs.lstatSync(join(path, file), { throwIfNoEntry: false })) {
        throw new InputError(join(path, file), "The report would replace this file. Move it, or name another folder.");
      }
      own.add(file);
    }
    // The list goes first, so that a run that is killed leaves no file that the next would refuse.
    writeWhole(manifest, `${[...own].sort(compareText).join("\n")}\n`);
    for (const [file, text] of files) writeWhole(join(path, file), text);
  });
}
