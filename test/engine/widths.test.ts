import { expect, test } from "vitest";
import { design } from "../../pipeline/engine/design.js";
import { rating } from "../../pipeline/engine/rating.js";
import { applyErrata } from "../../pipeline/errata/apply.js";
import { normalize } from "../../pipeline/normalize/index.js";
import { bestDrive, shippedDataset, sourcesOf, sourceYaml, table, widths, type Files } from "../factor-support.js";
import { failed, near, saying, teeth, verified } from "./support.js";

/** Tables at 9 and 15 mm, as an import leaves them. Only the wider rates 40 teeth. */
function imported(rest = "", more: Files = {}) {
  const ratings = [9, 15].map(
    (mm) => `{ file: ratings/5M-${mm}.csv, profiles: [5M], unit: kW, widthMm: ${mm}, title: R${mm}, page: ${mm + 40} }`,
  );
  const files = {
    "acme/source.yaml": sourceYaml(`ratings: [${ratings.join(", ")}]\n${rest}`),
    "acme/ratings/5M-9.csv": "rpm,20,30\n1000,1.0,1.5\n2000,2.0,3.0\n",
    "acme/ratings/5M-15.csv": "rpm,20,40\n1000,1.9,3.8\n2000,3.8,7.6\n",
  };
  return normalize(applyErrata(sourcesOf({ ...files, ...more })).corrected);
}

const fresh = imported();
const scaled = imported(
  "method: [{ step: width-table, tables: [factors/t] }]",
  table("width-factor", widths("9, 15, 25", "1, 2, 3")),
);
const duty = { rpm: 1000, serviceFactor: 1 };
const built = { source: "acme", profile: "5M", ...teeth(20, 20, 100), widthMm: 15, powerKw: 1, rpm: 1000 };

test.each([
  [0.9, 20, 9, 1, 49],
  [1.2, 20, 15, 1.9, 55],
  [0.1, 40, 15, 3.8, 55],
])(
  "%d kW on %i teeth takes the table of %i mm, and cites its page",
  (powerKw, smallTeeth, widthMm, ratedPowerKw, page) => {
    const drive = bestDrive({ ...duty, powerKw, smallTeeth }, fresh);
    expect(drive).toMatchObject({ widthMm, ratedPowerKw, widthFactor: 1, warnings: saying("ratings only") });
    expect(drive.steps.flatMap(({ citations }) => citations)).toMatchObject([{ title: `R${widthMm}`, page }]);
  },
);

test("a width with no table is scaled from the next narrower one", () => {
  expect(bestDrive({ ...duty, powerKw: 2.5, smallTeeth: 20 }, scaled)).toMatchObject({
    widthMm: 25,
    ratedPowerKw: near((1.9 * 3) / 2),
  });
  expect(bestDrive({ ...duty, powerKw: 1.2, smallTeeth: 20 }, scaled).ratedPowerKw).toBe(1.9);
});

test.each([
  [undefined, { powerKw: 1, widthMm: 9 }],
  [15, { powerKw: 1.9, widthMm: 15 }],
  [25, { powerKw: 2.85, widthMm: 25, widthFactor: 1.5 }],
  [12, { code: "not-listed" }],
  [0, { code: "invalid-input" }],
])("the rating at a width of %s mm", (widthMm, expected) => {
  expect(rating(scaled, { source: "acme", profile: "5M", teeth: 20, rpm: 1000, widthMm })).toMatchObject(expected);
});

test("a source of ratings only asks for a service factor, and rates nothing short of full mesh", () => {
  expect(design(fresh, { powerKw: 1, rpm: 1000 })).toMatchObject({
    code: "no-method",
    reason: expect.stringContaining("give a service factor"),
  });
  expect(failed(verified(built, fresh))).toEqual(["service-factor", "power"]);
  expect(verified({ ...built, serviceFactor: 1.5 }, fresh)).toMatchObject({ passes: true, margin: near(1.9 / 1.5) });
  expect(failed(verified({ ...built, ...teeth(20, 200, 207), serviceFactor: 1 }, fresh))).toEqual(["mesh", "power"]);
});

test("a design says that it uses an accepted cell, and no other does", () => {
  const errata =
    "formatVersion: 1\nerrata:\n  - { table: ratings/5M-9, at: { rpm: 2000, teeth: 20 }, printed: '2.0', accept: rating/surface, reason: The maker confirms it. }\n";
  const accepted = imported("", { "acme/errata.yaml": errata });
  const warningsAt = (rpm: number) => bestDrive({ ...duty, rpm, powerKw: 0.1, smallTeeth: 20 }, accepted).warnings;
  expect(warningsAt(1500)).toEqual(saying("accepted as printed. The maker confirms it"));
  expect(warningsAt(1000)).not.toEqual(saying("accepted"));
});

test("the reference width is offered where the width table leaves it out", () => {
  const drive = bestDrive({ powerKw: 75, rpm: 2900, ratio: 2, centreMm: 900 }, shippedDataset());
  expect(drive).toMatchObject({ profile: "S14M", widthMm: 120, widthFactor: 1 });
});
