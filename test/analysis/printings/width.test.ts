import { expect, test } from "vitest";
import { widthFactorRange } from "../../../pipeline/analysis/printings/width.js";

// The widest and narrowest factors of rows in sources/*/factors/width.yaml.
test.each([
  ["XL", 5.08, 25.4, 6.4, 1 / 0.15],
  ["H", 12.7, 50.8, 19.1, 2.14 / 0.71],
  ["T5", 5, 50, 5, 6 / 0.38],
  ["14M", 14, 115, 40, 3.47],
  ["S8M", 8, 60, 15, 1 / 0.21],
])("the range holds the printed factors of %s, both ways", (_, pitchMm, wide, narrow, factor) => {
  const [least, most] = widthFactorRange(wide, narrow, pitchMm);
  expect(factor).toBeGreaterThan(least);
  expect(factor).toBeLessThan(most);
  expect(widthFactorRange(narrow, wide, pitchMm)).toEqual([expect.closeTo(1 / most), expect.closeTo(1 / least)]);
});

test("one width allows one factor", () => {
  expect(widthFactorRange(20, 20, 8)).toEqual([1, 1]);
});
