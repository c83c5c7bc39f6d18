import fc from "fast-check";
import { expect, test } from "vitest";
import { beltLengthMm, centreDistanceMm, pitchDiameterMm, touchingCentreMm } from "../../pipeline/engine/geometry.js";

const pulleys = (small: number, large: number, pitchMm: number) => ({
  smallDiameterMm: pitchDiameterMm(small, pitchMm),
  largeDiameterMm: pitchDiameterMm(large, pitchMm),
});

test("length and centre distance invert each other, ratio 1 included", () => {
  const extraTeeth = fc.oneof(fc.constant(0), fc.nat(400));
  const apart = fc.double({ min: 1, max: 200, noNaN: true });
  const property = fc.property(fc.integer({ min: 8, max: 100 }), extraTeeth, apart, (small, extra, share) => {
    const pair = pulleys(small, small + extra, 5);
    const centreMm = share * touchingCentreMm(pair);
    expect(centreDistanceMm(pair, beltLengthMm(pair, centreMm))).toBeCloseTo(centreMm, 6);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("the centre distance solves the involute equation of GB/T 11362", () => {
  const property = fc.property(
    fc.integer({ min: 10, max: 60 }),
    fc.integer({ min: 1, max: 200 }),
    fc.integer({ min: 5, max: 300 }),
    (small, extra, spare) => {
      const [large, belt] = [small + extra, small + extra + spare];
      const theta = Math.acos(
        (12.7 * extra) / (2 * Math.PI * (centreDistanceMm(pulleys(small, large, 12.7), belt * 12.7) ?? NaN)),
      );
      expect((Math.tan(theta) - theta) / ((Math.PI * spare) / extra)).toBeCloseTo(1, 8);
    },
  );
  fc.assert(property, { seed: 2 });
});

test("a belt no longer than the large pulley has no centre distance", () => {
  expect(centreDistanceMm(pulleys(20, 60, 5), 300)).toBeUndefined();
});
