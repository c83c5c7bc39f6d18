import { expect, test } from "vitest";
import { factor, lookUp, type FactorQuery } from "../../pipeline/engine/lookup.js";
import { anyName } from "../../pipeline/engine/match.js";
import { shippedDataset } from "../factor-support.js";

const length = { source: "maerke", kind: "length-factor", profile: "2GT" } as const;
const teeth = { source: "maerke", kind: "minimum-teeth", profile: "EV5GT" } as const;
const load = { source: "gbt-11362", kind: "service-factor", machine: "liquid-mixer", driverClass: 1 } as const;

test.each<[FactorQuery, number | string]>([
  [{ ...length, lengthMm: 182 }, 0.9],
  [{ ...length, lengthMm: 182.5 }, 0.9],
  [{ ...length, lengthMm: 183 }, 1],
  [{ ...length, profile: "EV5GT", lengthMm: 1050 }, 1.1],
  [{ ...length, profile: "H", lengthMm: 1050 }, "not-listed"],
  [{ ...length, lengthMm: -1 }, "invalid-input"],
  [{ ...teeth, rpm: 500 }, 18],
  [{ ...teeth, rpm: 900 }, 20],
  [{ ...teeth, rpm: 6000 }, "withheld"],
  [{ ...teeth, profile: "EV8YU", rpm: 4000 }, "blank"],
  [{ ...teeth, rpm: 10_001 }, "outside-table"],
  [{ ...load, hoursPerDay: 1 }, 1.4],
  [{ ...load, hoursPerDay: 6 }, 1.6],
  [{ ...load, hoursPerDay: 12 }, 1.8],
  [{ ...load, machine: "robot", hoursPerDay: 12 }, "not-listed"],
  [{ source: "jagdfalke", table: "factors/ratio", ratio: 1.245 }, 0.1],
  [{ source: "misumi", kind: "width-factor", profile: "S5M", widthMm: 15 }, 1.59],
  [{ source: "misumi", kind: "width-factor", profile: "MTS8M", widthMm: 25 }, 0.37],
  [{ source: "misumi", kind: "take-up", profile: "XL", lengthMm: 600, item: "inwardMm" }, "withheld"],
  [{ source: "misumi", kind: "speed-limit" }, "not-offered"],
])("%o gives %s", (query, expected) => {
  const result = factor(shippedDataset(), query);
  expect(result.ok ? result.value : result.code).toBe(expected);
});

test("cells that are all blank are not called withheld, for any driver either", () => {
  const table = Object.values(shippedDataset().sources.maerke.factors).find(({ kind }) => kind === teeth.kind)!;
  expect(lookUp(table, { profile: "EV8YU", rpm: 4000, driver: anyName })).toMatchObject({ code: "blank" });
});
