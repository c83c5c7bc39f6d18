import { expect, test } from "vitest";
import type { Files } from "../../factor-support.js";
import { blamed, loosely, otherPower, sourcesWith, vendor } from "./support.js";

const twice = vendor("a", { profile: "S8M" }, {});

test.each<[string, Files[], string[]]>([
  ["two products", [vendor("a", { profile: "S8M", rate: otherPower }, {})], []],
  ["one table for two profiles", [vendor("a", { profile: "8M, S8M" })], []],
  ["two sources' names for one belt", [vendor("a", { profile: "S8M" }), vendor("b", {})], []],
  ["two files swapped", [vendor("a", { profile: "S8M" }, { rate: otherPower }), vendor("b", {})], ["cross/copy a/1"]],
  ["a copy, where another source vouches for 8M", [twice, vendor("b", {})], ["cross/copy a/1"]],
  ["a copy, where another source vouches for S8M", [twice, vendor("b", { profile: "S8M" })], ["cross/copy a/2"]],
])("%s", (_, vendors, expected) => {
  expect(blamed(sourcesWith(...vendors))).toEqual(expected);
});

test("a loose document has no files to mix up", () => {
  expect(blamed(loosely(sourcesWith(twice)))).toEqual([]);
});
