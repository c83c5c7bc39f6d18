import { readFileSync } from "node:fs";
import { packagePath } from "../common/package.js";

export const about = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as {
  readonly version: string;
  readonly description: string;
};

/** The closing lines of a command's --help. */
export function examples(...calls: string[]): string {
  return `\nExample${calls.length > 1 ? "s" : ""}:\n${calls.map((call) => `  pitchline ${call}`).join("\n")}`;
}
