// Writes docs/rules.md from the rules. With --check it only fails when the page is stale.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const page = "docs/rules.md";
const call = ["dist/bin/pitchline.js", "explain", "--format", "markdown"];
const text = execFileSync(process.execPath, call, { encoding: "utf8" });

if (!process.argv.includes("--check")) writeFileSync(page, text);
else if (!existsSync(page) || readFileSync(page, "utf8") !== text) {
  console.error(`${page} is stale. Run \`npm run docs\`.`);
  process.exitCode = 1;
}
