import { referenceWidth } from "../../../pipeline/rules/factor/reference-width.js";
import { rated, table, testRule, widths } from "../../factor-support.js";
import { vendor } from "../cross/support.js";

testRule(referenceWidth, {
  "all agree": [{ ...rated(), ...table("width-factor", widths("9, 15", "1, 1.8")) }],
  "no row at the reference width": [{ ...rated(), ...table("width-factor", widths("15, 25", "1.8, 3.2")) }],
  "one table a width": [
    { ...vendor("acme", { mm: 12 }, { mm: 20 }), ...table("width-factor", widths("12, 20", "0.53, 1", "8M")) },
  ],
  "not 1 there": [{ ...rated(), ...table("width-factor", widths("9, 15", "1.1, 1.8")) }, "must be 1"],
  "one statement outvoted": [
    {
      ...rated(),
      ...table("width-factor", widths("9, 15", "1, 1.8")),
      ...table("reference-width", "rows: [{ profile: 5M, value: 6 }]", "acme/factors/r.yaml"),
    },
    "the table of reference widths puts the reference width at 6 mm",
  ],
});
