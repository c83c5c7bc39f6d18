import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findRoot(folder: string): string {
  if (existsSync(join(folder, "package.json"))) return folder;
  if (dirname(folder) === folder) throw new Error("Pitchline's package.json is missing.");
  return findRoot(dirname(folder));
}

// Found by walking up, because this code runs from pipeline/, dist/lib/ and the bundle in dist/bin/.
const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The path of a file that ships with Pitchline. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}
