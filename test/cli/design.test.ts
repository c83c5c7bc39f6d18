import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { inFolder, shippedDataset } from "../factor-support.js";

const hostile = "\nforged\x1b[2J\x9b";
const spoil = (key: string, value: unknown) =>
  ["name", "title", "lathe"].includes(key) && typeof value === "string" ? value + hostile : value;

const files = {
  "hostile.json": JSON.stringify(shippedDataset(), spoil),
  "generated/profiles.json": JSON.stringify(shippedDataset()),
  "other.json": '{ "formatVersion": 1 }',
  "cut.json": "{",
};

function run(call: string) {
  const args = [resolve("dist/bin/pitchline.js"), ...call.split(" ")];
  return inFolder(files, (cwd) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" }));
}

const rating = "rating --source gbt-11362 --profile H --teeth 18";
const example =
  "design --source jagdfalke --profile 3M --power 0.2 --rpm 1400 --small-teeth 30 --large-teeth 90 --service-factor 2";

test("rating gives text and JSON", () => {
  expect(run(`${rating} --rpm 1430`).stdout).toMatch(/^11\.37 kW at 76\.2 mm/);
  expect(JSON.parse(run(`${rating} --rpm 1430 --format json`).stdout)).toMatchObject({
    powerKw: expect.closeTo(11.37, 2),
    widthMm: 76.2,
  });
});

test("design gives text and JSON", () => {
  expect(run(`${example} --belt-teeth 252`).stdout).toMatch(/756-3M-9 \(252 teeth\)[^]*87\.76 +N/);
  const { designs } = JSON.parse(run(`${example} --stock-lengths 600,756 --centre 275 --format json`).stdout);
  expect(designs).toMatchObject([{ beltTeeth: 252, teethInMesh: 14, widthMm: 9, tensionN: 44.1 }]);
});

test("flags that repeat, switch or take a ratio reach the engine", () => {
  const flags = "--ratio 1:2 --speed-up --idler tight-outside --idler slack-outside --machine fan --hours 24";
  const { designs } = JSON.parse(
    run(`design --source gbt-11362 --profile h --power 1 --rpm 1450 ${flags} --format json`).stdout,
  );
  expect(designs).toMatchObject([{ ratio: 2, serviceFactor: 2.5 }]);
});

test("verify exits with 1 when the drive fails, and still prints its calculation", () => {
  const call = "verify --source maerke --profile 8M --small-teeth 32 --large-teeth 64 --belt-teeth 150 --rpm 1450";
  expect(run(`${call} --width 30 --power 3hp`)).toMatchObject({ status: 0, stdout: expect.stringContaining("Passes") });
  const stdout = expect.stringMatching(/FAILS, margin 0\.50[^]*Shaft load, running/);
  expect(run(`${call} --width 20 --power 6`)).toMatchObject({ status: 1, stdout });
  expect(run(`${call} --power 6`)).toMatchObject({ status: 2, stderr: expect.stringContaining("--width") });
});

test("geometry takes inches and another name of a profile", () => {
  const { stdout } = run("geometry --profile gt2 --small-teeth 20 --large-teeth 20 --centre 10in --format json");
  expect(JSON.parse(stdout)).toMatchObject({ profile: "2GT", beltTeeth: 274, centreDistanceMm: expect.closeTo(254) });
});

test.each([
  "design --source gbt-11362 --power 1 --rpm 1450 --data hostile.json",
  "design --source gbt-11362 --power 1 --rpm 1450 --data hostile.json --format json",
  "design --list machines --data hostile.json",
  `design --power 1 --rpm 1450 --machine a${hostile}`,
  `${rating} --rpm 1430 --data hostile.json`,
  `${rating} --rpm 1 --data hostile.json`,
  "verify --source gbt-11362 --profile H --small-teeth 18 --large-teeth 18 --belt-teeth 99 --width 9 --power 1 --rpm 1450 --data hostile.json",
  `geometry --profile a${hostile} --small-teeth 20 --large-teeth 20 --centre 100`,
  `geometry --centre 1${hostile}`,
])("a user's line ends and escapes are not printed raw: %j", (call) => {
  const { stdout, stderr } = run(call);
  expect(stdout + stderr).toContain("forged");
  expect(stdout + stderr).not.toMatch(/^forged|[^\P{Cc}\n]/mu);
});

test("a refusal is still JSON", () => {
  const { stdout, status } = run(`${example} --belt-teeth 90 --format json`);
  expect([status, JSON.parse(stdout)]).toMatchObject([1, { designs: [], code: "belt-too-short" }]);
});

test("the names can be listed", () => {
  expect(run("design --list machines").stdout).toMatch(/^liquid-mixer +Mixer for liquids$/m);
});

test.each([
  [1, `${rating} --rpm 99999`, "outside the table"],
  [1, "design --power 9000 --rpm 1450", "No width is enough"],
  [2, `${rating} --rpm 0`, "above zero"],
  [2, `${rating} --rpm 1 --data other.json`, "is no dataset"],
  [2, `${rating} --rpm 1 --data cut.json`, "not valid JSON"],
  [2, "design --power 1kg --rpm 1450", "must be a number"],
  [2, "design --power 1", "--rpm"],
  [2, "design --power 1 --rpm 1450 --machine pump", "gear-pump"],
  [2, "design --power 1 --rpm 1450 --show 999", "--show must be"],
])("exits with %i: %s", (status, call, message) => {
  expect(run(call)).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
});
