import { describe, expect, test } from "vitest";
import type { Change } from "../../pipeline/diff/index.js";
import { errataYaml, ratingCsv, sourceYaml } from "../support/cli.js";
import { compare, described, editions, small, table, type Files } from "./editions.js";

const looserOf = (old: Files, next: Files): Change[] => compare(old, next).changes.filter(({ looser }) => looser);
const sixTimes = (change: Partial<Change>): Partial<Change>[] => Array.from({ length: 6 }, () => change);
const edited = (from: string, to: string): Files => table(small.replace(from, to));
const pitch = (pitchMm: number): Files => ({
  "../profiles.yaml": `formatVersion: 1\nprofiles:\n  - { name: T5, pitchMm: ${pitchMm}, family: trapezoidal }\n`,
});

describe("ratings", () => {
  test.each<[string, Files, Files, Partial<Change>[]]>([
    ["a cell rose", {}, edited("20.0", "25.0"), [{ looser: "rose", looserPercent: 25, risk: undefined }]],
    ["a cell fell", {}, edited("20.0", "15.0"), []],
    [
      "half the width",
      {},
      described("widthMm: 10", "widthMm: 5"),
      [{ subject: "reference width" }, ...sixTimes({ looserPercent: 100 })],
    ],
    ["kW for W", {}, described("unit: W", "unit: kW"), [{ at: "unit" }, ...sixTimes({ looserPercent: 99900 })]],
    ["a finer pitch", pitch(5), pitch(4), [{ at: "pitchMm", looser: "rose", looserPercent: 25 }]],
    ["a blank was filled", edited("36.0", ""), {}, [{ looser: "rated", rpm: 300, teeth: 14 }]],
    ["an outer row came", {}, table(`${small}400,40,48\n`), [{ looser: "rated", subject: "row" }]],
    ["an inner row came on the line", {}, table(`${small}250,25.1,30\n`), []],
    [
      "a row took a lower speed",
      {},
      edited("200,", "160,"),
      [
        { rpm: 200, looser: "rose" },
        { rpm: 160, looserPercent: 25 },
      ],
    ],
    ["a row with a blank went", edited("24.0", ""), edited("200,20.0,24.0\n", ""), [{ rpm: 200, looser: "rated" }]],
    [
      "a cell is no longer withheld",
      { "errata.yaml": errataYaml('at: { rpm: 200, teeth: 12 }, printed: "20.0", withhold: true') },
      {},
      [{ old: "withheld", new: 0.02, looser: "rated" }],
    ],
  ])("%s", (_, old, next, expected) => {
    expect(looserOf({ ...table(small), ...old }, { ...table(small), ...next })).toMatchObject(expected);
  });

  const widths = (...tables: [file: string, widthMm: number, csv: string][]): Files => ({
    ...Object.fromEntries(tables.map(([file, , csv]) => [`ratings/${file}.csv`, csv])),
    "source.yaml":
      sourceYaml.replace(/ {2}- .*\n/, "") +
      tables
        .map(([file, mm]) => `  - { file: ratings/${file}.csv, profiles: [T5], unit: W, widthMm: ${mm}, title: T }\n`)
        .join(""),
  });
  const wide = "rpm,12,14\n100,22.0,26.4\n200,44.0,52.8\n300,66.0,79.2\n";
  const two = widths(["T5", 10, small], ["wide", 20, wide]);

  test("tables of several widths are paired by width", () => {
    expect(compare(two, widths(["other", 20, wide], ["T5", 10, small])).changes).toEqual([]);
    expect(compare(two, widths(["T5", 10, small], ["wide", 20, wide.replace("44.0", "55.0")])).changes).toMatchObject([
      { table: "ratings/wide", widthMm: 20, rpm: 200, teeth: 12, looserPercent: 25 },
    ]);
  });

  test("a new narrowest width leaves the others as they were", () => {
    expect(compare(widths(["T5", 20, wide]), two).changes).toMatchObject([
      { change: "added", subject: "table", widthMm: 10, looser: "rated" },
    ]);
  });
});

describe("factors", () => {
  const factor = (kind: string, rows: string, name = "f"): Files => ({
    [`factors/${name}.yaml`]: `formatVersion: 1\nkind: ${kind}\ntitle: T\nname: F\nrows: [${rows}]\n`,
  });
  const hours = (bound: number): string =>
    `{ hoursPerDay: "(,${bound})", value: 0 }, { hoursPerDay: "[${bound},)", value: 0.2 }`;
  const [fan, hoist] = ["{ machine: [fan], value: 1.2 }", "{ machine: [hoist], value: 1.8 }"];

  test.each<[string, string, string, string, Partial<Change>[]]>([
    ["a lower value", "service-factor", hoist, hoist.replace("1.8", "1.2"), [{ looser: "milder", looserPercent: 50 }]],
    [
      "a width that went",
      "standard-width",
      "{ value: 10 }, { value: 20 }",
      "{ value: 10 }",
      [{ old: 20, risk: "unrated" }],
    ],
    ["a higher value", "service-factor", fan, fan.replace("1.2", "1.8"), [{ risk: "stricter" }]],
    [
      "a bound that moved up",
      "hours-addition",
      hours(10),
      hours(16),
      [{ at: "hours a day [10,16)", old: 0.2, new: 0, looserPercent: 20 }],
    ],
    [
      "a bound that moved down",
      "hours-addition",
      hours(16),
      hours(10),
      [{ at: "hours a day [10,16)", risk: "stricter" }],
    ],
    [
      "a bound that changed sides",
      "hours-addition",
      hours(10),
      hours(10).replace(",10)", ",10]").replace("[10,", "(10,"),
      [{ at: "hours a day 10", looser: "milder" }],
    ],
    [
      "a band that was split",
      "hours-addition",
      hours(10),
      `${hours(10).replace("[10,)", "[10,16)")}, { hoursPerDay: "[16,)", value: 0.2 }`,
      [],
    ],
    [
      "a lower class",
      "machine-class",
      "{ machine: [hoist], value: 5 }",
      "{ machine: [hoist], value: 2 }",
      [{ looser: "milder" }],
    ],
    [
      "a row that went",
      "service-factor",
      `${fan}, ${hoist}`,
      fan,
      [{ change: "removed", at: "machine hoist", looser: "milder", risk: "unrated" }],
    ],
    [
      "the harsher of two rows went",
      "service-factor",
      `${fan}, ${hoist.replace("hoist", "fan")}`,
      fan,
      [{ old: 1.8, new: 1.2, looser: "milder" }],
    ],
    [
      "a higher capacity",
      "width-factor",
      "{ widthMm: 20, value: 2 }",
      "{ widthMm: 20, value: 2.5 }",
      [{ looserPercent: 25 }],
    ],
    [
      "a lighter belt",
      "belt-constants",
      "{ item: massKgPerM, value: 0.4 }",
      "{ item: massKgPerM, value: 0.2 }",
      [{ looser: "milder" }],
    ],
  ])("%s", (_, kind, old, next, expected) => {
    const { changes } = compare(factor(kind, old), factor(kind, next));
    expect(changes).toMatchObject(expected);
    expect(changes.filter(({ risk, looser }) => (looser ? risk === "stricter" : !risk))).toEqual([]);
  });

  test("a table that went is looser, and one that was renamed is still compared", () => {
    const old = factor("service-factor", hoist);
    expect(looserOf(old, {})).toMatchObject([{ change: "removed", subject: "table", table: "factors/f" }]);
    expect(looserOf(old, factor("service-factor", hoist, "g"))).toEqual([]);
    expect(looserOf(old, factor("service-factor", hoist.replace("1.8", "1.5"), "g"))).toMatchObject([{ new: 1.5 }]);
  });
});

describe("methods", () => {
  const mesh = (loss: number, more = ""): string =>
    `{ step: mesh-formula, ${more}constants: { fullTeeth: 6, lossPerTooth: ${loss} } }`;
  const method = (steps: string): Files => ({ "source.yaml": `${sourceYaml}${steps && `method: [${steps}]`}` });
  const [general, special] = [mesh(0.2), mesh(0.1, "profiles: [T5], ")];

  test.each<[string, string, string, Partial<Change>[]]>([
    ["a milder constant", general, mesh(0.1), [{ looser: "method", risk: undefined }]],
    ["a harsher constant", general, mesh(0.25), [{ looser: "method", risk: "stricter" }]],
    ["a step that went", general, "", [{ change: "removed", looser: "method", risk: undefined }]],
    ["a limit that came", "", general, [{ change: "added", looser: undefined, risk: "stricter" }]],
    [
      "another step comes first",
      `${general}, ${special}`,
      `${special}, ${general}`,
      [{ at: "mesh-formula for T5", looser: "method" }],
    ],
  ])("%s", (_, old, next, expected) => expect(compare(method(old), method(next)).changes).toMatchObject(expected));
});

describe("what the rules let pass", () => {
  const accept = (rule: string): Files => ({
    "errata.yaml": errataYaml(`at: { rpm: 1000, teeth: 20 }, printed: "399.9", accept: ${rule}`),
  });
  const rules = (setting: string): Files => ({ "../rules.yaml": `formatVersion: 1\nrules: { ${setting} }\n` });

  test.each<[string, Files, Files, Partial<Change>[]]>([
    ["a new accept entry", {}, accept("rating/surface"), [{ subject: "erratum", looser: "accepted" }]],
    ["an entry that accepts another rule", accept("rating/pull"), accept("rating/surface"), [{ change: "changed" }]],
    ["an entry that stays", accept("rating/surface"), accept("rating/surface"), []],
    ["an entry that went", accept("rating/surface"), {}, []],
    ["a rule that is off", {}, rules("rating/pull: { severity: off }"), [{ at: "rating/pull severity", new: "off" }]],
    ["a rule that is on again", rules("rating/pull: { severity: off }"), {}, []],
    ["a wider option", {}, rules("rating/pull: { options: { mostNPerMm2: 400 } }"), [{ looser: "rule", new: 400 }]],
  ])("%s", (_, old, next, expected) => expect(looserOf(old, next)).toMatchObject(expected));
});

test("sold sizes that come and go are told, and put no drive at risk", () => {
  const sizes = (belts: string): Files => ({ "sizes.yaml": `formatVersion: 1\nsizes: { T5: { belts: ${belts} } }\n` });
  expect(compare(sizes("40 50 60"), sizes("40 60 70 80")).changes).toEqual([
    expect.objectContaining({ subject: "sizes", change: "removed", at: "stock belts", old: "50 teeth" }),
    expect.objectContaining({ subject: "sizes", change: "added", new: "70, 80 teeth" }),
  ]);
});

describe("--fail-on", () => {
  const [rose, fell] = ["401.0", "398.0"].map((value) => table(ratingCsv({ "1000/20": value })));

  test.each([
    ["looser", "a rise", 1, rose],
    ["looser", "a fall", 0, fell],
    ["stricter", "a rise", 0, rose],
    ["stricter", "a fall", 1, fell],
    ["looser,stricter", "a fall", 1, fell],
    ["looser,stricter", "no change", 0, {}],
    ["milder", "no change", 2, {}],
  ])("%s on %s exits with %i", (kinds, _, status, next = {}) => {
    expect(editions({}, next).run(`diff old new --fail-on ${kinds}`).status).toBe(status);
  });
});
