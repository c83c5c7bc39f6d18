import { expect, test } from "vitest";
import { normalize } from "../../pipeline/normalize/index.js";
import { checkWith, findingsOfSizes, sizesYaml } from "../rules/sizes/helpers.js";

test.each([
  ["belts: 40, 45", "T5", '4: "40," is no tooth count. List whole numbers, apart by spaces.'],
  ["belts: 35 40.5", "T5", '4: "40.5" is no tooth count. List whole numbers, apart by spaces.'],
  ["belts: 40", "T7", '3: The profile "T7" is not in profiles.yaml.'],
  ["listedBy: [Acme]", "T5", '4: "Acme" is not under credits.'],
])("%s of %s is refused", (list, profile, message) => {
  expect(findingsOfSizes(list, "sources", profile)).toEqual([`file/schema ${message}`]);
});

test("a folder with no lists of its own gets the trade's, with their credit", () => {
  const dataset = normalize(checkWith({}).corrected);
  expect(dataset.profiles.T5?.tradeSizes?.belts).toHaveLength(100);
  expect(dataset.profiles.T5?.tradeSizes?.pulleys?.slice(0, 4)).toEqual([10, 12, 14, 15]);
  expect(dataset.tradeSizeCredits).toContain("SATI, General Catalogue, 2016");
});

test("a folder's lists replace the shipped ones, and a source's stock stands beside them", () => {
  const files = {
    "sources/sizes.yaml": sizesYaml("belts: 40 45"),
    "sources/acme/sizes.yaml": sizesYaml("pulleys: 12"),
  };
  const { T5 } = normalize(checkWith(files).corrected).profiles;
  expect(T5?.tradeSizes).toEqual({ belts: [40, 45] });
  expect(T5?.sources.acme?.stock).toEqual({ pulleys: [12] });
});
