import { expect, test } from "vitest";
import { findBelt } from "../../../pipeline/engine/belt.js";
import { minimumTeethOf } from "../../../pipeline/engine/steps/limits.js";
import { shippedDataset } from "../../factor-support.js";

test.each([
  ["maerke", "S14M", 500, 34],
  ["misumi", "S14M", 900, 34],
  ["misumi", "S14M", 1500, 38],
  ["misumi", "S14M", 4900, "blank"],
  ["jbt-7512-3", "14M", 2000, "blank"],
  ["gbt-11362", "XL", 6000, "outside-table"],
  ["misumi", "P5M", 1000, undefined],
])("the minimum teeth of %s %s at %i rpm: %s", (source, profile, rpm, expected) => {
  const belt = findBelt(shippedDataset(), source, profile);
  const hit = belt.ok ? minimumTeethOf(belt, rpm) : belt;
  expect(hit?.ok ? hit.value : hit?.code).toBe(expected);
});
