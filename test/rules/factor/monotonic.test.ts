import { monotonic } from "../../../pipeline/rules/factor/monotonic.js";
import { rows, table, testRule, widths } from "../../factor-support.js";

testRule(monotonic, {
  "ties in minimum teeth": [table("minimum-teeth", rows("rpm", { "(,900)": 12, "[900,1200)": 12, "[1200,)": 14 }))],
  "a mesh table printed downwards": [
    table("mesh-factor", 'rows: [{ teethInMesh: "[6,)", value: 1 }, { teethInMesh: 5, value: 0.8 }]'),
  ],
  "too few teeth at speed": [
    table("minimum-teeth", rows("rpm", { "(,900)": 28, "[900,1200)": 30, "[1200,)": 8 })),
    "8 breaks the run 28, 30, 8",
  ],
  "a peak": [table("width-factor", widths("9, 12, 15, 20", "1, 4.4, 1.87, 2.6")), "4.4 breaks"],
  "a copied width factor": [table("width-factor", widths("9, 12, 15", "1, 1.44, 1.44")), "should rise with width"],
  "a milder factor for a harsher driver": [
    table("service-factor", "columnsBy: driverClass\ncolumns: [1, 2, 3]\nvalues: [1.4, 1.6, 1.2]"),
    "driver class",
  ],
  "an addition that should fall": [
    table("low-speed-addition", rows("rpm", { "(,200]": 0.1, "[201,400]": 0.2 })),
    "should fall with speed",
  ],
  "widths out of order": [table("standard-width", "values: [9, 150, 25]"), "25 follows 150"],
});
