import type { Command } from "commander";
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { guarded, listFiles } from "../write/index.js";
import { InputError } from "../model/place.js";
import { listFolder } from "../read/sources/folder.js";
import { packagePath } from "../common/package.js";
import { examples } from "./about.js";
import { tell } from "./terminal.js";

const starter = packagePath("pipeline", "cli", "templates", "starter");

/** Points editors at the installed schemas, which then follow each upgrade. */
function withSchemaPath(text: string, folder: string): string {
  const schemas = relative(realpathSync(folder), packagePath("schema")).split(sep).join("/");
  return text.replace(/(?<=\$schema=)\S*(?=\/[\w-]+\.schema\.json)/, () => schemas);
}

function runInit(folder: string): void {
  const originals = new Map(listFiles(starter).map((file) => [file, join(starter, file)]));
  originals.set("profiles.yaml", packagePath("sources", "profiles.yaml"));
  guarded(folder, () => {
    if (listFolder(folder).length > 0) throw new InputError(folder, "This folder is not empty. Name a new one.");
    for (const [file, original] of originals) {
      const path = join(folder, file);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, withSchemaPath(readFileSync(original, "utf8"), dirname(path)), { flag: "wx" });
    }
  });
  tell(`Started ${folder} with one made-up source, example-belts. Next: pitchline build ${folder}`);
}

export function registerInit(program: Command): void {
  program
    .command("init")
    .description("start a small sources folder that builds")
    .argument("<dir>", "a new or empty folder")
    .addHelpText("after", examples("init my-sources"))
    .action(runInit);
}
