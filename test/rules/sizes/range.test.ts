import { expect, test } from "vitest";
import { findingsOfSizes } from "./helpers.js";

test.each([
  ["belts: 15 1000", []],
  ["pulleys: 8 300", []],
  [
    "belts: 900 1100 1215",
    ["sizes/range 4: T5 belts have from 15 to 1000 teeth, not 1100 or 1215. List tooth counts, not lengths."],
  ],
  [
    "pulleys: 2 14 16",
    ["sizes/range 4: T5 pulleys have from 8 to 300 teeth, not 2. List tooth counts, not diameters."],
  ],
])("%s", (list, findings) => {
  expect(findingsOfSizes(list, "sources")).toEqual(findings);
});
