import { names } from "../../../pipeline/rules/factor/names.js";
import { table, testRule, widths } from "../../factor-support.js";

testRule(names, {
  "known names, and a row left unmapped": [
    table("service-factor", "rows: [{ machine: lathe, driver: ac-motor, value: 1.2 }, { machine: [], value: 1.4 }]"),
  ],
  "a machine": [
    table("service-factor", "rows: [{ machine: [lathe, laith], value: 1.2 }]"),
    'the machine "laith" is not in vocabulary.yaml',
  ],
  "a profile of the table": [table("width-factor", widths("9", "1", "5N")), 'the profile "5N"'],
  "an item": [table("take-up", "rows: [{ item: inward, value: 1 }]"), "is not inwardMm or outwardMm"],
});
