import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { sheetOf, toCsv } from "../support/tables.js";
import { benchDesign, designBudgetMs } from "./design.js";

const bin = "dist/bin/pitchline.js";
const rounds = 15;

interface Job {
  name: string;
  call: string[];
  /** The job that it is measured against, and the most that it may take of that. */
  against?: [name: string, limit: number];
}

/** Each source ten times over, under new ids. */
function tenfoldSources(folder: string) {
  cpSync("sources", folder, { recursive: true });
  for (const { name } of readdirSync("sources", { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
    for (let copy = 2; copy <= 10; copy++)
      cpSync(join("sources", name), join(folder, `${name}-${copy}`), { recursive: true });
  }
  return folder;
}

/** A smooth table with a slip in every thousandth cell. */
function writeTable(file: string, rows: number, columns: number) {
  const speeds = Array.from({ length: rows }, (_, row) => Math.round(((row + 1) * 600) / rows) * 10);
  const teeth = Array.from({ length: columns }, (_, column) => 18 + column);
  let count = 0;
  const rate = (rpm: number, z: number) => {
    const speed = (rpm * z) / (6000 * (18 + columns));
    return (
      (rpm * z * (1 - 5 / z - 0.05 * Math.log(speed) - 0.3 * speed ** 2) * (++count % 1000 === 500 ? 1.3 : 1)) / 1000
    );
  };
  writeFileSync(file, toCsv(sheetOf(speeds, teeth, (rpm, z) => rate(rpm, z).toFixed(2))));
  return file;
}

function run(call: string[], nodeOptions: string[] = []) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeOptions, ...call], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status === null || status > 1) throw new Error(`${call.join(" ")} failed: ${stderr}`);
  return { ms: performance.now() - start, stdout, stderr };
}

export function benchSpeed() {
  const folder = mkdtempSync(join(tmpdir(), "pitchline-bench-"));
  const [tenfold, out, probe] = [
    tenfoldSources(join(folder, "sources")),
    join(folder, "out"),
    join(folder, "probe.cjs"),
  ];
  writeFileSync(probe, 'process.on("exit", () => console.error(`\\n${process.resourceUsage().maxRSS}`));');
  const jobs: Job[] = [
    { name: "floor", call: ["test/bench/floor.cjs", "sources"] },
    { name: "check", call: [bin, "check"], against: ["floor", 5] },
    { name: "build", call: [bin, "build", "--out", out], against: ["floor", 15] },
    { name: "check, ten times the sources", call: [bin, "check", tenfold], against: ["check", 12] },
    { name: "build, ten times the sources", call: [bin, "build", tenfold, "--out", out], against: ["build", 12] },
    { name: "check, 1,000 cells", call: [bin, "check", writeTable(join(folder, "small.csv"), 50, 20)] },
    {
      name: "check, 10,000 cells",
      call: [bin, "check", writeTable(join(folder, "large.csv"), 200, 50)],
      against: ["check, 1,000 cells", 12],
    },
  ];

  // The jobs take turns, so that a busy moment of the machine falls on all of them alike.
  const times = new Map(jobs.map(({ name }) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    for (const { name, call } of jobs.filter((job) => round < 3 || !job.call.includes(tenfold))) {
      rmSync(out, { recursive: true, force: true });
      times.get(name)?.push(run(call).ms);
    }
  }
  const medianOf = (name: string) => times.get(name)!.toSorted((a, b) => a - b)[times.get(name)!.length >> 1];
  console.log(`Whole processes, medians; Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  const rows = jobs.map(({ name, call, against }) => {
    const peakMb = Math.round(Number(run(call, ["--require", probe]).stderr.trim().split("\n").at(-1)) / 1024);
    const ratio = against && {
      ratio: `${(medianOf(name) / medianOf(against[0])).toFixed(1)} × ${against[0]}`,
      limit: against[1],
    };
    return [name, { ms: Math.round(medianOf(name)), "peak MB": peakMb, ...ratio }];
  });
  console.table(Object.fromEntries(rows));

  const findingsIn = (root: string) => JSON.parse(run([bin, "check", root, "--format", "json"]).stdout).findings.length;
  console.log(`Findings: ${findingsIn("sources")}; with ten times the sources ${findingsIn(tenfold)}`);
  rmSync(folder, { recursive: true });

  const { firstMs, medianMs, slowestMs } = benchDesign();
  const [first, usual, slowest] = [firstMs, medianMs, slowestMs].map((ms) => ms.toFixed(0));
  console.log(
    `A search over all sources: median ${usual} ms, slowest duty ${slowest} ms, first call ${first} ms; limit ${designBudgetMs} ms`,
  );
}
