import { check } from "../../pipeline/check.js";
import { readSources } from "../../pipeline/read/sources/index.js";

export const shipped = readSources("sources");
export const asPrinted = check(shipped, { errata: false }).faults;

/** The errors and warnings of one shipped rating table, as printed. */
export function printedFaults(source: string, profile: string) {
  return asPrinted.filter(
    (fault) => fault.source === source && fault.table === `ratings/${profile}` && fault.severity !== "note",
  );
}
