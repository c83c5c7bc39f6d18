import { coverage } from "../../../pipeline/rules/factor/coverage.js";
import { rated, table, testRule, widths } from "../../factor-support.js";

const method = "method: [{ step: width-table, tables: [factors/t] }]";

testRule(coverage, {
  "widths for each rated profile": [{ ...rated(method), ...table("width-factor", widths("9", "1")) }],
  none: [
    { ...rated(method), ...table("width-factor", widths("6", "1", "3M")) },
    "5M is rated, but factors/t has no row for it",
  ],
  "a known loss": [
    {
      ...rated(`${method}\nlosses: [{ title: T, state: lost, kind: factor, profiles: [5M], note: Lost. }]`),
      ...table("width-factor", widths("6", "1", "3M")),
    },
  ],
  "a source of ratings only": [rated()],
});
