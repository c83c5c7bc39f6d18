import { join } from "node:path";
import type { CheckResult } from "../check.js";
import { writeAmong } from "../write/index.js";
import { looseReportFiles } from "../report/index.js";
import { tell } from "./terminal.js";

export function writeReport(results: readonly CheckResult[], folder: string): void {
  writeAmong({ path: folder, files: looseReportFiles(results) });
  tell(`The report is at ${join(folder, "index.html")}.`);
}
