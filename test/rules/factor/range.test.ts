import { range } from "../../../pipeline/rules/factor/range.js";
import { rows, table, testRule } from "../../factor-support.js";

testRule(range, {
  "a seasonal deduction": [table("hours-addition", rows("hoursPerYear", { "(,500]": -0.2 }))],
  "two load factors of a row": [
    table("service-factor", "columnsBy: driverClass\ncolumns: [1, 2, 3]\nvalues: [1.1, 0.1, 0.2]"),
    "0.1 and 0.2",
  ],
  "half a tooth": [table("minimum-teeth", "values: [12.5]"), "whole number"],
});
