import type { Sources } from "../model/sources.js";

/** The files of generated/, by relative path. */
export function generateFiles(corrected: Sources): Map<string, string> {
  return new Map([["sources.json", JSON.stringify(corrected.sources.map(({ id }) => id))]]);
}
