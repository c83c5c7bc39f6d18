import { describe, expect, test } from "vitest";
import { checkFiles } from "../../support/cli.js";
import { brief, powerOfH, retype, sheetOf, sourceOfH, usualSpeeds, usualTeeth } from "../../support/tables.js";
import * as made from "./support.js";

const power = (rpm, teeth) => powerOfH(rpm, teeth) * (1 - 2 / teeth);
const print = (rate, digits = 2) => sheetOf(usualSpeeds, usualTeeth, (n, z) => rate(n, z).toFixed(digits));
const faultsOf = (first, second, options) =>
  checkFiles({ ...sourceOfH("first", first), ...sourceOfH("second", second, options) }).faults;
const errors = (faults) => faults.filter(({ severity }) => severity === "error");

test.each([
  ["the same digits", print(power), {}, "printed again in second,"],
  ["another unit", print((n, z) => 1000 * power(n, z), 0), { unit: "W" }, "printed again in second,"],
  ["another width", print((n, z) => 0.296 * power(n, z)), { widthMm: 25.4 }, "second (0.296 ×"],
])("a printing with %s is recognized", (_, second, options, words) => {
  expect(faultsOf(print(power), second, options)).toMatchObject([
    { rule: "cross/printing", severity: "note", message: expect.stringContaining(words) },
  ]);
});

test.each(["first", "second"])(
  "a cell that differs is blamed on the %s table when it is the one that slipped",
  (culprit) => {
    expect(power(2400, 32).toFixed(2)).toBe("30.21");
    const sheets = {
      first: print(power),
      second: print(power),
      [culprit]: retype(print(power), { "2400/32": "30.27" }),
    };
    const faults = errors(faultsOf(sheets.first, sheets.second));
    expect(brief(faults)).toEqual(["cross/printing changed digit 2400/32=30.21"]);
    expect(faults[0].source).toBe(culprit);
  },
);

test("a revision that drifts apart at high belt speed is no fault", () => {
  const revised = print((n, z) => power(n, z) * (1 - 0.01 * ((n * z) / 192_000) ** 4));
  expect(errors(faultsOf(print(power), revised))).toEqual([]);
});

test("one slip among many printings is one finding", () => {
  const files = ["a", "b", "c", "d", "e", "f"].map((id) =>
    sourceOfH(id, id === "a" ? retype(print(power), { "2400/32": "32.02" }) : print(power)),
  );
  const { faults } = checkFiles(Object.assign({}, ...files));
  expect(faults.map(({ severity, source }) => `${severity} ${source}`)).toEqual(["note a", "error a"]);
});

describe.each([[[]], [["profiles", "unit", "width"]]] as const)("in a loose document, with %j unknown", (unknown) => {
  test.each([
    ["lb-in", "Nm"],
    ["Nm", "hp"],
    ["hp", "oz-in"],
  ] as const)("a slip of 1 % in a rough table in %s shows against %s", (own, other) => {
    const rough = (n, z) => made.power(n, z) * (1 + 0.004 * Math.sin(n * z));
    const slipped = (n, z) => rough(n, z) * (n === 3600 && z === 44 ? 0.99 : 1);
    const tables = made.vendor("a", { in: own, rate: slipped }, { in: other, rate: rough }, { mm: 50, rate: rough });
    expect(made.faultsOf(made.loosely(made.sourcesWith(tables), ...unknown))).toMatchObject([
      {
        rule: "cross/printing",
        page: 1,
        cells: [{ rpm: 3600, teeth: 44 }],
        message: expect.stringMatching(/on page [23]/),
      },
    ]);
  });
});
