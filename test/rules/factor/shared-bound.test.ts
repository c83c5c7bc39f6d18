import { sharedBound } from "../../../pipeline/rules/factor/shared-bound.js";
import { rows, table, testRule } from "../../factor-support.js";

const hours = (low: string, high: string) =>
  table(
    "hours-addition",
    `rows:\n  - { label: "${low}", hoursPerDay: "(,16]", value: 0.2 }\n  - { label: "${high}", hoursPerDay: "(16,)", value: 0.4 }`,
  );

const teeth = (first: string, second: string) =>
  table(
    "minimum-teeth",
    `columns: [{ profile: 5M }, { profile: 8M }]\nrows:\n  - { rpm: "(,900]", values: ${first} }\n  - { rpm: "(900,)", values: ${second} }`,
  );

testRule(sharedBound, {
  "the higher addition holds the bound": [table("hours-addition", rows("hoursPerDay", { "(,16)": 0, "[16,)": 0.4 }))],
  "the lower length factor holds it": [table("length-factor", rows("lengthMm", { "(,500]": 0.9, "(500,)": 1 }))],
  "equal values": [table("length-factor", rows("lengthMm", { "(,500)": 1, "[500,)": 1 }))],
  "a sign leaves it out": [hours("≤16", ">16")],
  "a word leaves it out": [hours("up to 16 h", "over 16 h")],
  "a Japanese word leaves it out": [hours("16時間以下", "16時間を超える")],
  "both labels hold it": [hours("10~16", "16小时以上"), 'Give 16 to "16小时以上".'],
  "the sign is on another number": [hours("≤16", "16 to <24"), 'Give 16 to "16 to <24".'],
  "the higher length factor holds it": [
    table("length-factor", rows("lengthMm", { "(,500)": 0.9, "[500,800)": 1, "[800,)": 1.1 })),
    'Give 500 to "(,500)" and 800 to "[500,800)".',
  ],
  "one column is enough": [teeth("[14, 22]", "[14, 28]"), 'Give 900 to "(900,)".'],
  "each band is the safer for one column": [teeth("[16, 22]", "[14, 28]")],
});
