import { bands } from "../../../pipeline/rules/factor/bands.js";
import { rows, table, testRule } from "../../factor-support.js";

testRule(bands, {
  "whole millimetres adjoin": [
    table("length-factor", rows("lengthMm", { "(,130]": 0.8, "[131,182]": 0.9, "[183,280]": 1, "(280,)": 1.1 })),
  ],
  "hundredths of a ratio adjoin": [table("ratio-addition", rows("ratio", { "[1,1.24]": 0, "[1.25,)": 0.1 }))],
  "any order": [table("length-factor", rows("lengthMm", { "[183,280]": 1, "(,130]": 0.8, "[131,182]": 0.9 }))],
  "sampled hours": [
    table("service-factor", `sampled: [hoursPerDay]\n${rows("hoursPerDay", { "[3,5]": 1, "[8,10]": 1.2 })}`),
  ],
  "one millimetre left out": [
    table("length-factor", rows("lengthMm", { "(,130)": 0.8, "[131,182]": 0.9 })),
    "leave a gap",
  ],
  "a bound in both": [table("ratio-addition", rows("ratio", { "[1,1.25]": 0, "[1.25,)": 0.1 })), "overlaps"],
  "a dropped zero": [
    table("minimum-teeth", rows("rpm", { "(,900)": 12, "[90,1200)": 14, "[1200,1800)": 16 })),
    '"[90,1200)" overlaps "(,900)"',
  ],
});
