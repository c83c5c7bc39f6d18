import { relative, resolve, sep } from "node:path";
import { packagePath } from "../common/package.js";

/** Points editors at an installed schema, which then follows each upgrade. */
export function schemaPathFrom(folder: string, schema: string): string {
  return relative(resolve(folder), packagePath("schema", `${schema}.schema.json`))
    .split(sep)
    .join("/");
}
