import { expect, test } from "vitest";
import { serviceFactor } from "../../pipeline/engine/design.js";
import { factor } from "../../pipeline/engine/lookup.js";
import { shippedDataset } from "../factor-support.js";

test.each([
  ["maerke", "hours-addition", "8M", { hoursPerDay: 10 }, 0.2],
  ["maerke", "hours-addition", "8M", { hoursPerDay: 16 }, 0.4],
  ["misumi", "hours-addition", "3GT", { hoursPerDay: 16 }, 0.4],
  ["misumi", "minimum-teeth", "T10", { rpm: 1200 }, 18],
  // JB/T prints "≤900" and "＞900", which share no bound.
  ["jbt-7512-3", "minimum-teeth", "8M", { rpm: 900 }, 22],
])("on a bound, %s's %s for %s at %j is %d", (source, kind, profile, at, value) => {
  expect(factor(shippedDataset(), { source, kind, profile, ...at })).toMatchObject({ ok: true, value });
});

test.each([
  ["gbt-11362", "H", "washing-machine", "ac-motor", 1.8],
  ["misumi", "EV5GT", "milling-machine", "ac-motor", 2.2 + 0.1 + 0.1],
])("%s lists for %s the %s twice, and the harsher row counts", (source, profile, machine, driver, value) => {
  const result = serviceFactor(shippedDataset(), { source, profile, machine, driver, rpm: 1450, hoursPerDay: 8 });
  expect(result).toMatchObject({ ok: true, value: expect.closeTo(value, 9) });
});

test("Jagdfalke's 2M has no width factor at 2 mm", () => {
  const query = { source: "jagdfalke", kind: "width-factor", profile: "2M", widthMm: 2 };
  expect(factor(shippedDataset(), query)).toMatchObject({ ok: false, code: "withheld" });
});
