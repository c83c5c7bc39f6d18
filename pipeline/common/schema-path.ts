import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { packagePath } from "./package.js";

/** Where a path is or will be, with links resolved. */
function realPlaceOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realPlaceOf(dirname(path)), basename(path));
}

/** Points editors at an installed schema, which then follows each upgrade. */
export function schemaPathFrom(folder: string, schema: string): string {
  return relative(realPlaceOf(resolve(folder)), packagePath("schema", `${schema}.schema.json`))
    .split(sep)
    .join("/");
}
