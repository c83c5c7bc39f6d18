// Lets `npm start` and `npm test` be the first command in a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const { dependencies, devDependencies } = readJson("package.json");
const locked = readJson("package-lock.json").packages;

const isInstalled = (name) => {
  const folder = `node_modules/${name}`;
  return existsSync(`${folder}/package.json`) && readJson(`${folder}/package.json`).version === locked[folder]?.version;
};

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error("Installing dependencies…");
  // The flags undo what a surrounding `npm pack --dry-run` or `npm install --global` passes down.
  const flags = "--include=dev --ignore-scripts --no-audit --no-fund --no-dry-run --no-global --prefix .";
  execSync(`npm ci ${flags}`, { stdio: ["ignore", 2, 2] });
}
