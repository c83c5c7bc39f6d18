import { bandText } from "../../../pipeline/rules/factor/band-text.js";
import { rows, table, testRule } from "../../factor-support.js";

testRule(bandText, {
  "a space for thousands": [table("minimum-teeth", 'rows: [{ label: 900~<1 200, rpm: "[900,1200)", value: 12 }]')],
  "an open bound from the next label": [
    table(
      "hours-addition",
      'rows: [{ label: 10 or more, hoursPerDay: "[10,20)", value: 0.1 }, { label: 20 or more, hoursPerDay: "[20,)", value: 0.2 }]',
    ),
  ],
  "a bound that is not printed": [
    table("length-factor", 'rows: [{ label: 131~182, lengthMm: "[131,128000]", value: 1 }]'),
    'does not match its label "131~182"',
  ],
  "bounds in the wrong order": [table("length-factor", rows("lengthMm", { "[182,131]": 1 })), "holds no value"],
});
