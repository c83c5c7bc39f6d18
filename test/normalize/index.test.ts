import { expect, test } from "vitest";
import { rating } from "../../pipeline/engine/rating.js";
import { applyErrata } from "../../pipeline/errata/apply.js";
import { normalize } from "../../pipeline/normalize/index.js";
import { sourcesOf, sourceYaml } from "../factor-support.js";

const dataset = normalize(
  applyErrata(
    sourcesOf({
      "acme/source.yaml": sourceYaml(
        "ratings: [{ file: ratings/5M.csv, profiles: [5M, S5M], unit: W, widthMm: 9, title: R }]",
      ),
      "acme/ratings/5M.csv": "rpm,20,40\n1450,14.3,2900\n100,1.1,2.2\n2000,,999\n",
      "acme/errata.yaml": `formatVersion: 1
errata:
  - { table: ratings/5M, at: { rpm: 1450, teeth: 40 }, printed: "2900", correct: "29.00", reason: A point. }
  - { table: ratings/5M, at: { rpm: 2000, teeth: 40 }, printed: "999", withhold: true, reason: Garbled. }`,
    }),
  ).corrected,
);
const at = (teeth: number, rpm: number) => rating(dataset, { source: "acme", profile: "S5M", teeth, rpm });

test("ratings are in kW on sorted axes, traceable, and under each of their profiles", () => {
  expect(Object.keys(dataset.profiles)).toEqual(["5M", "S5M"]);
  expect(dataset.profiles.S5M?.sources.acme?.rating).toMatchObject({
    file: "acme/ratings/5M.csv",
    rpm: [100, 1450, 2000],
    powerKw: [
      [0.0011, 0.0022],
      [0.0143, 0.029],
      [null, "withheld"],
    ],
    changes: [
      { row: 1, column: 1, printed: "2900" },
      { row: 2, column: 1, printed: "999" },
    ],
  });
});

test("a rating says when it rests on a correction", () => {
  expect(at(30, 1450)).toMatchObject({ powerKw: 0.02165, citations: [{ corrections: [{ reason: "A point." }] }] });
  expect(at(20, 1450)).toMatchObject({ citations: [{ corrections: [] }] });
});

test("no rating leans on a blank or withheld cell", () => {
  expect(at(20, 1500)).toMatchObject({ code: "blank" });
  expect(at(40, 1500)).toMatchObject({ code: "withheld", reason: expect.stringContaining("Garbled.") });
});
