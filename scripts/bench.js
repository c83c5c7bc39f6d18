// Bundles the benchmarks and runs them with the arguments given after `npm run bench --`.
import { build } from "esbuild";
import { spawnSync } from "node:child_process";

const outfile = "dist/bench/main.js";
await build({
  entryPoints: ["test/bench/main.ts"],
  outfile,
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  external: ["#validators"],
});
const { status } = spawnSync(process.execPath, [outfile, ...process.argv.slice(2)], { stdio: "inherit" });
process.exitCode = status ?? 1;
