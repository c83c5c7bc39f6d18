// Builds all that the package ships. npm runs this for `npm pack` and for an install from git; `npm start` does not.
import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";

// Standard output belongs to npm, which prints the archive's name there.
const run = (...call) => execFileSync(process.execPath, call, { stdio: ["ignore", 2, 2] });

// `npx pitchline` in a clone links the clone to itself, which must not compile it again.
if (process.env.npm_command === "exec" && existsSync("dist/bin/pitchline.js")) process.exit(0);

if (["pack", "publish"].includes(process.env.npm_command) && !existsSync("generated/engine/index.ts")) {
  console.error("The package ships generated/engine, which is missing. Run `npm start` first.");
  process.exit(1);
}

run("scripts/install.js");
run("scripts/compile.js");
rmSync("dist/lib", { recursive: true, force: true });
run("node_modules/typescript/bin/tsc", "--project", "tsconfig.lib.json");
