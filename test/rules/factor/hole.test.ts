import { hole } from "../../../pipeline/rules/factor/hole.js";
import { rows, table, testRule } from "../../factor-support.js";

testRule(hole, {
  "blank ends": [table("minimum-teeth", rows("rpm", { "(,900)": "—", "[900,1200)": 34, "[1200,)": "—" }))],
  "a blank inside": [
    table("minimum-teeth", rows("rpm", { "(,900)": 30, "[900,1200)": "—", "[1200,)": 38 })),
    "blank between two values",
  ],
});
