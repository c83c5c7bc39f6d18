import { pitchOrder } from "../../../pipeline/rules/factor/pitch-order.js";
import { table, testRule } from "../../factor-support.js";

testRule(pitchOrder, {
  "in order, however listed": [
    table(
      "flange-allowance",
      "rows: [{ profile: 8M, value: 21.6 }, { profile: 3M, value: 3 }, { profile: 5M, value: 13.5 }]",
    ),
  ],
  "a moved point": [
    table(
      "flange-allowance",
      "rows: [{ profile: 3M, value: 3 }, { profile: 5M, value: 13.5 }, { profile: 8M, value: 2.16 }]",
    ),
    "2.16, but the smaller 5M has 13.5",
  ],
});
