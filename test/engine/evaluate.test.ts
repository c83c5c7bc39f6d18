import { expect, test } from "vitest";
import { bestDrive } from "../factor-support.js";
import { near, teeth } from "./support.js";

const gbt = { profile: "H", powerKw: 2.2, rpm: 1430, ...teeth(18, 72, 126), machine: "liquid-mixer", hoursPerDay: 24 };

test("GB/T example A.2", () => {
  expect(bestDrive({ source: "gbt-11362", ...gbt })).toMatchObject({
    serviceFactor: 1.8,
    designPowerKw: 3.96,
    centreDistanceMm: near(502.45),
    approximateCentreDistanceMm: near(502.5),
    teethInMesh: 7,
    basePowerKw: near(11.37),
    requiredWidthMm: near(30.21),
    widthMm: 38.1,
    approximateRatedPowerKw: near(0.45 * 11.37),
    ratedPowerKw: near(((0.45 * 2100.85 - 0.5 * 0.448 * 5.4483 ** 2) * 5.4483) / 1000, 5),
  });
});

test("Jagdfalke examples 1 and 2", () => {
  const source = "jagdfalke";
  const first = bestDrive({ source, profile: "T5", powerKw: 0.1, rpm: 2400, ...teeth(20, 20, 86), serviceFactor: 1.7 });
  expect(first).toMatchObject({
    centreDistanceMm: near(165, 9),
    widthMm: 10,
    tensionN: 28.42,
    shaftLoadN: near(56.84),
  });
  expect(first).toMatchObject({
    deflectionMm: near(165 / 64),
    deflectionForceN: 2.03,
    beltMassG: near(430 * 10 * 0.0023),
  });
  const second = bestDrive({ source, profile: "3M", powerKw: 0.2, rpm: 1400, ...teeth(30, 90, 252), serviceFactor: 2 });
  expect(second).toMatchObject({
    centreDistanceMm: near(286.57),
    teethInMesh: 14,
    widthMm: 9,
    shaftLoadN: near(87.76),
  });
  expect(second.spanMm).toBeCloseTo(Math.sqrt(286.57 ** 2 - (85.94 - 28.65) ** 2 / 4), 1);
});

test.each([
  [28, 50],
  [26, 60],
])("Jagdfalke example 3: %i teeth need %i mm", (small, widthMm) => {
  const load = { inertiaKgM2: 0.05, rampSeconds: 0.2, rpm: 1000, serviceFactor: 2.4 };
  const drive = bestDrive({ source: "jagdfalke", profile: "8M", ...load, ...teeth(small, 70, 100) });
  expect(drive).toMatchObject({ torqueNm: near(50 / 1.91), lengthFactor: 0.9, widthMm });
});

test("MAERKE takes the difference of the diameters, and gives the belt pull", () => {
  expect(bestDrive({ source: "maerke", ...gbt })).toMatchObject({
    serviceFactor: 1.8,
    approximateCentreDistanceMm: near(502.5),
    beltPullN: near((60e6 * 2.2 * Math.cos(Math.asin((291.06 - 72.77) / 2 / 502.45))) / (12.7 * 18 * 1430), 1),
  });
});

test.each([
  [1.2, 1],
  [1.5, 0.77],
])("JB/T at service factor %d: tensions, shaft load and take-up", (serviceFactor, relief) => {
  const duty = { source: "jbt-7512-3", profile: "8M", powerKw: 3, rpm: 1000, ...teeth(30, 30, 130), flanges: 2 };
  // The belt runs at 4 m/s, and with equal pulleys the spans are parallel, so their tensions add.
  const perSpeed = (3 * serviceFactor) / 4;
  expect(bestDrive({ ...duty, serviceFactor })).toMatchObject({
    lengthFactor: 1,
    tightSideN: near(1250 * perSpeed),
    slackSideN: near(250 * perSpeed),
    shaftLoadN: near(relief * 1500 * perSpeed),
    minCentreDistanceMm: near(400 - 1.78 - 32.8),
    maxCentreDistanceMm: near(400 + 1.02),
    deflectionMm: near(400 / 64),
  });
});

test("MISUMI gives tension and deflection force, and says what is withheld or corrected", () => {
  const duty = { source: "misumi", powerKw: 0.01, rpm: 1000, ...teeth(20, 20, 120), serviceFactor: 1 };
  expect(bestDrive({ ...duty, profile: "S2M" })).toMatchObject({
    widthMm: 4,
    tensionN: 7.8,
    deflectionMm: near(0.016 * 100),
    deflectionForceN: near((7.8 + (100 * 9.8) / 240) / 16),
    warnings: expect.arrayContaining([expect.stringContaining("withheld")]),
  });
  expect(bestDrive({ ...duty, profile: "EV5GT" })).toMatchObject({
    widthMm: 15,
    deflectionForceN: near((163 + 250 / 600) / 16),
    maxCentreDistanceMm: near(255),
  });
  expect(bestDrive({ ...duty, profile: "P5M" }).usesCorrection).toBe(true);
});

test("few teeth in mesh lower the rating", () => {
  const duty = { profile: "XL", powerKw: 0.005, rpm: 950, ...teeth(10, 20, 60) };
  for (const source of ["gbt-11362", "jagdfalke"]) {
    expect(bestDrive({ source, ...duty })).toMatchObject({ teethInMesh: 4, meshFactor: 0.6 });
  }
});
