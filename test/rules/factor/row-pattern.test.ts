import { rowPattern } from "../../../pipeline/rules/factor/row-pattern.js";
import { table, testRule, type Files } from "../../factor-support.js";

const load = (last: string): Files => {
  const sound = [1, 1.2, 1.3, 1.4, 1.5].map((first) =>
    [0, 0.2, 0.4, 0.2].map((step) => (first + step).toFixed(1)).join(", "),
  );
  return table(
    "service-factor",
    `columnsBy: driverClass\ncolumns: [1, 2, 3, 4]\nrows: [${[...sound, last].map((values) => `{ values: [${values}] }`).join()}]`,
  );
};

testRule(rowPattern, {
  "rows that step alike": [load("1.8, 2.0, 2.2, 2.0")],
  "a row with steps of its own": [load("1.8, 1.9, 2.0, 1.9")],
  "one slip": [load("1.8, 2.1, 2.2, 2.0"), "2.1, but the steps that 5 other rows keep give 2.0"],
  "a slip in the first column": [load("1.3, 2.0, 2.2, 2.0"), "give 1.8"],
});
