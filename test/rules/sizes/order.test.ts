import { expect, test } from "vitest";
import { findingsOfSizes } from "./helpers.js";

test.each([
  ["belts: 40 45 50", []],
  ["belts: 40", []],
  ["belts: 40 54 50 55", ["sizes/order 4: T5 belts: 50 follows 54."]],
  ["pulleys: 12 14 14 61 18", ["sizes/order 4: T5 pulleys: 14 follows 14 and 18 follows 61."]],
])("%s", (list, findings) => {
  expect(findingsOfSizes(list, "sources")).toEqual(findings);
  expect(findingsOfSizes(list, "sources/acme")).toEqual(findings);
});
