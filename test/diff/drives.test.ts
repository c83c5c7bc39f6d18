import { expect, test } from "vitest";
import { ratingCsv } from "../support/cli.js";
import { described, editions, table, type Files } from "./editions.js";

// At 1000 rpm the table gives 399.9 W on 20 teeth and 479.8 W on 24.
const header = "name,source,profile,small-teeth,large-teeth,belt-teeth,width,rpm,service-factor,power\n";
const row = (name: string, teeth: number, power: string): string =>
  `${name},acme,T5,${teeth},40,120,10,1000,1,${power}\n`;
const plant = header + row("Pump", 20, "0.39") + row("Fan", 24, "0.39") + row("Saw", 20, "0.5");
const fell = table(ratingCsv({ "1000/20": "380.0" }));

function run(next: Files, flags = "", list = plant) {
  const space = editions({}, next);
  space.write({ "plant.csv": list });
  return space.run(`diff old new --drives plant.csv ${flags}`.trim());
}

test("only a drive that passed and now fails is named, with its row and both margins", () => {
  const { status, stdout, stderr } = run(fell);
  expect(stdout).toMatch(
    /^Drives that passed before and fail now \(1\)\n {2}Pump, plant\.csv:2:1\n.*margin 1\.03 → 0\.97\n/,
  );
  expect(stdout).not.toMatch(/Fan|Saw/);
  expect(stderr).toContain(
    "Of 3 drives, 1 passed before and not now. Passing: 1 in both editions, 0 only in the new, 1 in neither.",
  );
  expect(status).toBe(1);
});

test("a drive whose profile went fails too", () => {
  const { stdout, status } = run(described("[T5]", "[AT5]"), "--format json");
  expect([status, JSON.parse(stdout).drives]).toMatchObject([
    1,
    [
      { name: "Pump", line: 2 },
      { name: "Fan", line: 3 },
    ],
  ]);
});

test("a fall that no listed drive feels exits with 0", () => {
  expect(run(fell, "", header + row("Fan", 24, "0.39")).status).toBe(0);
});

test("a bad row is located, and the others are still compared", () => {
  const { status, stdout, stderr } = run(fell, "", plant + row("Mill", 20, "much"));
  expect([status, stdout, stderr]).toEqual([
    2,
    expect.stringContaining("Pump"),
    expect.stringMatching(/plant\.csv:5:\d+: .*"much"/),
  ]);
});
