import fc from "fast-check";
import { expect, test } from "vitest";
import { design } from "../../../pipeline/engine/design.js";
import { geometry } from "../../../pipeline/engine/layout.js";
import { shippedDataset } from "../../factor-support.js";
import { scale, verified } from "../support.js";

const dataset = shippedDataset();
const duties = fc.record({
  powerKw: scale(0.01, 100),
  rpm: scale(100, 5000),
  ratio: scale(1, 6),
  centreMm: scale(80, 1500),
});
const belts = (designs: readonly { source: string; profile: string }[]) =>
  designs.map(({ source, profile }) => `${source} ${profile}`);

test("sold sizes cost no belt its drive", () => {
  const property = fc.property(duties, (duty) => {
    const free = design(dataset, { ...duty, sizes: "any" }).designs;
    expect(belts(design(dataset, duty).designs)).toEqual(expect.arrayContaining(belts(free)));
  });
  fc.assert(property, { seed: 6, numRuns: 25 });
});

test("the bound on width rules out no pulley that verifies", () => {
  const property = fc.property(duties, (duty) => {
    const search = { ...duty, source: "jagdfalke", profile: "5M", sizes: "any" } as const;
    const columns = dataset.profiles["5M"]?.sources.jagdfalke?.rating?.teeth ?? [];
    const passes = (smallTeeth: number) => {
      const pulleys = { profile: "5M", smallTeeth, largeTeeth: Math.round(smallTeeth * duty.ratio) };
      const laid = geometry(dataset, { ...pulleys, centreMm: duty.centreMm });
      const isNear = Math.abs(pulleys.largeTeeth / smallTeeth / duty.ratio - 1) <= 0.03;
      return isNear && laid.ok && verified({ ...search, ...pulleys, beltTeeth: laid.beltTeeth, widthMm: 50 }).passes;
    };
    const found = design(dataset, { ...search, perProfile: 99 }).designs.map(({ smallTeeth }) => smallTeeth);
    expect(found.toSorted((a, b) => a - b)).toEqual(columns.filter(passes));
  });
  fc.assert(property, { seed: 7, numRuns: 20 });
});

test("a service factor that is withheld at the least ratio rules out no other pair", () => {
  const altered = structuredClone(dataset);
  // The band up to 1.24, which the pairs near 1.26 reach into.
  altered.sources["gbt-11362"].factors["factors/speed-up"].parts[0].values[0][0] = "withheld";
  const duty = { source: "gbt-11362", profile: "L", powerKw: 0.3, rpm: 1450, ratio: 1.26, speedUp: true };
  const { designs } = design(altered, duty);
  expect(designs).not.toEqual([]);
  for (const { smallTeeth, largeTeeth } of designs) expect(largeTeeth / smallTeeth).toBeGreaterThanOrEqual(1.25);
});
