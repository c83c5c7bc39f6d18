import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";
import { checkSources, type CheckOptions, type CheckResult } from "../../pipeline/check.js";

export const bin = resolve("dist/bin/pitchline.js");

export const speeds = [200, 400, 600, 800, 1000, 1200, 1400, 1600, 1800, 2000];
export const teeth = [12, 14, 16, 18, 20, 22, 24, 26];

/** A sound T5 table in W, from P = (240 − 0.025 v²) v. `slips` replaces cells, by "rpm/teeth". */
export function ratingCsv(slips: Readonly<Record<string, string>> = {}): string {
  const rating = (rpm: number, count: number): string => {
    const v = (5 * count * rpm) / 60_000;
    return slips[`${rpm}/${count}`] ?? ((240 - 0.025 * v * v) * v).toFixed(1);
  };
  const rows = speeds.map((rpm) => [rpm, ...teeth.map((count) => rating(rpm, count))]);
  const diameters = teeth.map((count) => ((count * 5) / Math.PI).toFixed(2));
  return [["rpm", ...teeth], ["pitch_diameter", ...diameters], ...rows].map((row) => `${row.join(",")}\n`).join("");
}

/** The cell at 1000 rpm and 20 teeth, 399.9, at a tenth. It stands at line 7, column 30. */
export const tenth = { "1000/20": "39.99" };

export const sourceYaml = `formatVersion: 1
name: Acme
publisher: Nobody
document: Made up
ratings:
  - { file: ratings/T5.csv, profiles: [T5], unit: W, widthMm: 10, title: Table 1 }
`;

export const errataYaml = (...entries: string[]): string =>
  `formatVersion: 1\nerrata:\n${entries.map((entry) => `  - { table: ratings/T5, reason: Why., ${entry} }\n`).join("")}`;

/** The files of a made-up source in `folder`. */
export function source(csv = ratingCsv(), folder = "sources/acme"): Record<string, string> {
  return { [`${folder}/source.yaml`]: sourceYaml, [`${folder}/ratings/T5.csv`]: csv };
}

/** What a user's shell or a CI service may have set, and the command would heed. */
export const plainEnv = { ...process.env, NO_COLOR: "", FORCE_COLOR: undefined, GITHUB_WORKSPACE: "" };

/** A temporary folder that lasts for one test. */
export class Workspace {
  readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "pitchline-")));

  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    onTestFinished(() => fs.rmSync(this.root, { recursive: true, force: true }));
    this.write(files);
  }

  path(file: string): string {
    return join(this.root, file);
  }

  write(files: Readonly<Record<string, string | Uint8Array>>): void {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), content);
    }
  }

  read(file: string): string {
    return fs.readFileSync(this.path(file), "utf8");
  }

  list(folder = "."): string[] {
    return fs.readdirSync(this.path(folder)).sort();
  }

  /** Every file under a folder, with its text. */
  contents(folder: string): Record<string, string> {
    const files = fs.readdirSync(this.path(folder), { recursive: true, encoding: "utf8" });
    const isFile = (file: string): boolean => fs.statSync(this.path(join(folder, file))).isFile();
    return Object.fromEntries(files.filter(isFile).map((file) => [file, this.read(join(folder, file))]));
  }

  /** Runs the compiled command. A text is split at its spaces. */
  run(call: string | readonly string[], env: NodeJS.ProcessEnv = {}) {
    const args = typeof call === "string" ? call.split(" ") : call;
    const options = { cwd: this.root, env: { ...plainEnv, ...env }, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
    const { status, signal, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], options);
    return { status, signal, stdout, stderr };
  }
}

/** Checks made-up files in this process, as the folder `sources` of a new workspace. */
export function checkFiles(files: Readonly<Record<string, string>>, options?: CheckOptions): CheckResult {
  return checkSources(new Workspace(files).path("sources"), options);
}
