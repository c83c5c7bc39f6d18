import { shape } from "../../../pipeline/rules/factor/shape.js";
import { table, testRule } from "../../factor-support.js";

testRule(shape, {
  "full rows": [table("take-up", "columnsBy: item\ncolumns: [inwardMm, outwardMm]\nrows: [{ values: [1, 2] }]")],
  "a short row": [
    table("take-up", "columnsBy: item\ncolumns: [inwardMm, outwardMm]\nrows: [{ values: [1] }]"),
    "this row has 1 value for 2 columns",
  ],
  "long rows are one finding": [
    table("take-up", "rows: [{ values: [1, 2] }, { values: [1, 2] }, { values: [1, 2] }]"),
    "3 rows do not fit",
  ],
});
