import { expect, test } from "vitest";
import { explainDifferences, type Reference } from "../../../pipeline/analysis/diagnose/index.js";
import { labelsOf } from "../../../pipeline/analysis/grid/index.js";
import { retype } from "../../support/tables.js";
import { gridFrom, indexAt, power, print } from "../support.js";

const right = (teeth: number, factor = 1) => (factor * power(1450, teeth)).toFixed(2);

test.each([
  ["changed digit", { 28: "13.97" }],
  ["swapped digits", { 28: "19.87" }],
  ["moved decimal point", { 28: "189.7" }],
  ["block out of scale", { 24: right(24, 10), 26: right(26, 10), 28: right(28, 10) }],
  ["shifted row", { 20: right(22), 22: right(24), 24: right(26), 26: right(28) }],
])("against an exact reference: %s", (cause, typed) => {
  const changes = Object.entries(typed).map(([teeth, text]) => [`1450/${teeth}`, text]);
  const grid = gridFrom(retype(print(power), Object.fromEntries(changes)));
  const law: Reference = {
    gives: "the law gives",
    name: "the law",
    isExact: true,
    expect: (index) => ({ value: power(labelsOf(grid, index).rpm, labelsOf(grid, index).teeth), spread: 0.0003 }),
  };
  const differing = Object.keys(typed).map((teeth) => indexAt(grid, 1450, Number(teeth)));
  expect(explainDifferences(grid, differing, law)).toMatchObject([{ cause }]);
});
