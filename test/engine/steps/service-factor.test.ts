import { expect, test } from "vitest";
import { serviceFactor, type ServiceQuery } from "../../../pipeline/engine/design.js";
import { shippedDataset } from "../../factor-support.js";

// Each sum is read off the catalogue's tables, term by term.
test.each<[string, string, Partial<ServiceQuery>, number | string]>([
  ["gbt-11362", "H", { hoursPerDay: 24, ratio: 4 }, 1.8],
  ["gbt-11362", "H", { driver: "engine-1", ratio: 2, speedUp: true, idlers: ["tight-outside"] }, 1.8 + 0.2 + 0.2],
  ["gbt-11362", "H", { driver: "servo-motor" }, 1.8],
  ["gbt-11362", "H", { machine: "washing-machine" }, 1.8],
  ["gbt-11362", "H", { machine: "robot", driver: "stepper-motor" }, 2.2],
  ["maerke", "8M", { driver: "engine-2-4", peakPercent: 150 }, 1.6],
  ["maerke", "8M", { driver: "engine-8", peakPercent: 350 }, 1.6],
  ["maerke", "8M", { driver: "engine-8", peakPercent: 150 }, 1.2],
  ["maerke", "2GT", { driver: "stepper-motor" }, 1.6],
  ["maerke", "GT2", { driver: "spindle-motor" }, 2.2],
  ["misumi", "EV5GT", { machine: "milling-machine" }, 2.2 + 0.1 + 0.1],
  ["misumi", "EV5GT", { machine: "lift", driver: "servo-motor", hoursPerDay: 4 }, 1.9 + 0.1 + 0.1],
  ["misumi", "EV5GT", { machine: "lathe", driver: "stepper-motor", hoursPerDay: 4 }, 1.6 + 0.1 + 0.1],
  ["jbt-7512-3", "14M", { machine: "ball-mill", rpm: 300 }, 2.1 + 0.2],
  ["jbt-7512-3", "8M", { machine: "ball-mill", rpm: 300 }, 2.1],
  ["jbt-7512-3", "20M", { machine: "ball-mill", rpm: 601 }, 2.1],
  ["maerke", "8M", { machine: "piston-pump", hoursPerDay: 20, idlers: ["slack-outside"] }, 1.9 + 0.4 + 0.1],
  ["maerke", "8M", { machine: "piston-pump", motorKw: 55, hoursPerYear: 400 }, 1.7 - 0.2],
  ["maerke", "8M", { machine: "piston-pump", motorKw: 50, hoursPerYear: 600 }, 1.9],
  ["maerke", "8M", { machine: "piston-pump", hoursPerDay: 20, hoursPerYear: 400 }, 1.9 + 0.4],
  ["maerke", "8M", { machine: "lathe", driver: "servo-motor", peakPercent: 350 }, 1.6],
  [
    "jagdfalke",
    "3M",
    { machine: "belt-conveyor-light", hoursPerDay: 24, ratio: 3, idlers: ["tight-inside", "tight-inside"] },
    1.7 + 0.3 + 0.2,
  ],
  ["misumi", "S3M", { ratio: 2, startsPerDay: 500 }, 1.6 + 0.2],
  ["misumi", "MTS8M", { ratio: 2, startsPerDay: 500 }, 1.6 * 1.3 + 0.2],
  ["misumi", "P5M", { machine: "punch-press", driver: "single-phase-motor", hoursPerDay: 20 }, 2.5 + 0.2],
  ["misumi", "P5M", { machine: "lathe", ratio: 3, hoursPerYear: 4000 }, 1.5],
  ["misumi", "3GT", { machine: "lathe", driver: "dc-series", hoursPerDay: 12 }, 1.6 + 0.2],
  ["misumi", "3GT", { driver: "spindle-motor" }, 2.2],
  ["misumi", "3GT", { driver: "servo-motor" }, 2.5],
  ["misumi", "3GT", { driver: "servo-motor", peakPercent: 600 }, 0.5 * 6],
  [
    "misumi",
    "EV5GT",
    { machine: "robot", driver: "servo-motor", peakPercent: 250, startsPerDay: 200 },
    1.7 + 0.1 + 0.3,
  ],
  [
    "misumi",
    "EV5GT",
    { machine: "fan", idlers: ["slack-inside", "tight-inside", "slack-outside"] },
    2.0 + 0.1 + 0.1 + 0.1,
  ],
])("%s %s %o", (source, profile, duty, expected) => {
  const result = serviceFactor(shippedDataset(), { source, profile, rpm: 1450, ...duty });
  expect(result.ok ? result.value : result.code).toEqual(
    typeof expected === "number" ? expect.closeTo(expected, 9) : expected,
  );
});

test.each<[Partial<ServiceQuery>, string[]]>([
  [{}, []],
  [{ driver: "servo-motor" }, ["does not list the driver servo-motor"]],
  [{ machine: "robot", driver: "servo-motor" }, ["the machine robot", "the driver servo-motor"]],
  [{ startsPerDay: 500 }, ["adds nothing to the service factor for frequent"]],
])("%o says what the source lacks", (duty, warnings) => {
  expect(serviceFactor(shippedDataset(), { source: "jbt-7512-3", profile: "20M", rpm: 1450, ...duty })).toMatchObject({
    warnings: warnings.map((part) => expect.stringContaining(part)),
  });
});
