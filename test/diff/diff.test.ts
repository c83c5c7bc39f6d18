import { describe, expect, test } from "vitest";
import { diff } from "../../pipeline/diff/index.js";
import { errataYaml, ratingCsv, source, sourceYaml, tenth, Workspace } from "../support/cli.js";
import { compare, described, small, table, type Files } from "./editions.js";

describe("ratings", () => {
  test.each([
    ["reordered rows and columns", table("rpm,14,12\n300,36.0,30.0\n100,12.0,10.0\n200,24.0,20.0\n")],
    ["reformatted numbers", table("rpm;12;14\r\n100;10;12,00\r\n200;20;24\r\n300;30;36\r\n")],
    ["another unit", { ...table("rpm,12,14\n100,.01,.012\n200,.02,.024\n300,.03,.036\n"), ...described("W,", "kW,") }],
    ["a renamed file", { "ratings/new.csv": small, ...described("T5.csv", "new.csv") }],
  ])("%s: no change", (_, next) => {
    expect(compare(table(small), next).changes).toEqual([]);
  });

  test("the worst fall comes first, then what is no longer rated, then the rest", () => {
    const next = table("rpm,12,14,16\n100,11.0,11.4,13\n200,10.0,,26\n400,40,48,52\n");
    expect(compare(table(small), next).changes).toMatchObject([
      { risk: "fell", source: "acme", table: "ratings/T5", rpm: 200, teeth: 12, old: 0.02, new: 0.01, percent: -50 },
      { risk: "fell", rpm: 100, teeth: 14, percent: -5 },
      { risk: "unrated", change: "removed", subject: "cell", rpm: 200, teeth: 14, old: 0.024, new: null },
      { risk: undefined, change: "removed", subject: "row", rpm: 300 },
      { change: "added", subject: "row", rpm: 400 },
      { change: "added", subject: "column", teeth: 16 },
      { risk: undefined, change: "changed", rpm: 100, teeth: 12, percent: 10 },
    ]);
  });

  test("an outer row that goes takes ratings with it", () => {
    const { changes } = compare(table(small), table(small.replace("300,30.0,36.0\n", "")));
    expect(changes).toMatchObject([{ subject: "row", rpm: 300, risk: "unrated" }]);
  });

  test("the same figures for a wider belt are a fall", () => {
    const { changes } = compare(table(small), { ...table(small), ...described("widthMm: 10", "widthMm: 20") });
    expect(changes).toMatchObject([
      ...Array(6).fill({ risk: "fell", percent: 0, percentPerMm: -50 }),
      { subject: "reference width", old: 10, new: 20 },
    ]);
  });

  test("tables and sources that come and go", () => {
    const space = new Workspace({ ...source(small, "old/a"), ...source(small, "new/b") });
    expect(diff(space.path("old"), space.path("new")).changes).toMatchObject([
      { change: "removed", subject: "table", source: "a", profiles: ["T5"], risk: "unrated" },
      { change: "removed", subject: "source", source: "a" },
      { change: "added", subject: "source", source: "b" },
      { change: "added", subject: "table", source: "b" },
    ]);
  });
});

describe("errata", () => {
  const errata = { "errata.yaml": errataYaml('at: { rpm: 1000, teeth: 20 }, printed: "39.99", correct: "399.9"') };

  test("a misprint that the vendor fixed changes no value, and leaves its entry stale", () => {
    const { changes, staleErrata, caveats } = compare({ ...table(ratingCsv(tenth)), ...errata }, errata);
    expect(changes).toEqual([]);
    expect(staleErrata).toMatchObject([{ line: 3, message: expect.stringContaining('now holds "399.9"') }]);
    expect(caveats).toEqual(["The new sources have 1 open error; see `pitchline check`."]);
  });

  test("an entry that was stale before is no news", () => {
    expect(compare(errata, errata).staleErrata).toEqual([]);
  });

  test("a new entry shows with what it does", () => {
    const withheld = { "errata.yaml": errataYaml('at: { rpm: 1000, teeth: 20 }, printed: "399.9", withhold: true') };
    expect(compare({}, withheld).changes).toMatchObject([
      { subject: "cell", old: 0.3999, new: "withheld", risk: "unrated" },
      { subject: "erratum", change: "added", new: "Why." },
    ]);
  });
});

describe("factor tables", () => {
  const load = (...rows: string[]): Files => ({
    "factors/load.yaml": `formatVersion: 1\nkind: service-factor\ntitle: T\nname: Load\nrows: [${rows.join(",")}]\n`,
  });
  const old = load("{ machine: [fan, lathe], value: 1.4 }", "{ machine: [hoist], value: 1.8 }");

  test("rows that are reordered, split or reformatted are no change", () => {
    const rows = [
      "{ machine: [hoist], value: 1.80 }",
      "{ machine: [lathe], value: 1.4 }",
      "{ machine: [fan], value: 1.4 }",
    ];
    expect(compare(old, load(...rows))).toMatchObject({ changes: [], caveats: [] });
  });

  test("a machine that moves to a higher factor is stricter", () => {
    const next = load("{ machine: [lathe, copier], value: 1.2 }", "{ machine: [hoist, fan], value: 1.8 }");
    expect(compare(old, next).changes).toMatchObject([
      { table: "factors/load", at: "machine fan", old: 1.4, new: 1.8, percent: 28.6, risk: "stricter" },
      { at: "machine lathe", old: 1.4, new: 1.2 },
      { at: "machine copier", change: "added", new: 1.2 },
    ]);
  });

  test("a method's constants count", () => {
    const method = (teeth: number): Files => ({
      "source.yaml": `${sourceYaml}method: [{ step: mesh-formula, constants: { fullTeeth: ${teeth}, lossPerTooth: 0.2 } }]`,
    });
    expect(compare(method(6), method(7)).changes).toMatchObject([
      { subject: "step", at: "mesh-formula", new: "fullTeeth 7, lossPerTooth 0.2" },
    ]);
  });
});

test("the command compares datasets as it does sources, and exits with 0", () => {
  const csv = ratingCsv().replace(/^2000,.*\n/m, "");
  const space = new Workspace({ ...source(ratingCsv(), "old/acme"), ...source(csv, "new/acme") });
  space.run("build old --out a");
  space.run("build new --out b");
  const run = space.run("diff a/generated/profiles.json b/generated --format json");
  expect([run.status, JSON.parse(run.stdout).changes]).toMatchObject([0, [{ subject: "row", rpm: 2000 }]]);
  expect(space.run("diff old new --format json").stdout).toBe(run.stdout);
});

test("a file that cannot be read is refused, not taken for a removed table", () => {
  expect(() => compare({}, table(""))).toThrow(/T5\.csv:1:1: .*empty/);
});
