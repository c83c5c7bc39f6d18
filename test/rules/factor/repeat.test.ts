import { repeat } from "../../../pipeline/rules/factor/repeat.js";
import { table, testRule, widths } from "../../factor-support.js";

testRule(repeat, {
  "one width in two profiles": [
    table("width-factor", "rows: [{ profile: 3M, widthMm: 9, value: 1 }, { profile: 5M, widthMm: 9, value: 1 }]"),
  ],
  "a width twice": [table("width-factor", widths("9, 9", "1, 1.4")), "already gives 1"],
  "a machine in two rows": [
    table(
      "service-factor",
      "columnsBy: driverClass\ncolumns: [1, 2]\nrows: [{ machine: [lathe, fan], values: [1.2, 1.4] }, { machine: fan, values: [1.6, 1.8] }]",
    ),
    "already gives 1.2",
  ],
  "a machine that the source names in two rows of its own": [
    table(
      "service-factor",
      "rows: [{ label: A, machine: [lathe, fan], value: 1.2 }, { label: B, machine: fan, value: 1.6 }]",
    ),
    "lists fan in two rows",
  ],
  "slipped labels": [
    table(
      "width-factor",
      `rows: [${["3M", "3M", "5M", "5M"].map((profile) => `{ profile: ${profile}, widthMm: 9, value: 1 }`).join()}]`,
    ),
    "rows of 3M and 5M are scrambled",
  ],
});
