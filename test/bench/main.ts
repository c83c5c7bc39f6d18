import { parseArgs } from "node:util";
import { benchDetection } from "./detection.js";
import { benchSpeed } from "./speed.js";

// The rules were tuned on seeds 1 to 20, so the default starts far from those.
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "9001" } },
});
const benchmarks = { detection: () => benchDetection(Number(values.seed)), speed: benchSpeed };

if (positionals.some((name) => !(name in benchmarks)) || !/^\d+$/.test(values.seed)) {
  console.error("Usage: npm run bench -- [detection] [speed] [--seed NUMBER]");
  process.exit(2);
}
for (const [name, bench] of Object.entries(benchmarks))
  if (positionals.length === 0 || positionals.includes(name)) bench();
