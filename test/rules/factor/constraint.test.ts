import { constraint } from "../../../pipeline/rules/factor/constraint.js";
import { rows, table, testRule, type Files } from "../../factor-support.js";

const declared = (text: string): Files =>
  table("tolerance", `constraints: [${text}]\n${rows("lengthMm", { "(,150]": 0.35, "(150,)": 0.41 })}`);

testRule(constraint, {
  "constraints that hold": [declared("{ rises: lengthMm, min: 0.3, max: 0.5 }")],
  "a trend": [declared("{ falls: lengthMm }"), "should fall with belt length"],
  "a range": [declared("{ max: 0.4 }"), "0.41 is above the declared maximum of 0.4"],
  "a measure that the table lacks": [declared("{ rises: rpm }"), "covers no value along speed"],
  "an item that the table lacks": [declared("{ min: 0, item: plusMm }"), "covers no value"],
});
