import { number } from "../../../pipeline/rules/factor/number.js";
import { table, testRule } from "../../factor-support.js";

testRule(number, {
  "numbers, signs and blanks": [table("standard-width", "values: [1.0, +0.2, -0.2, —, null]")],
  "a letter for a digit": [table("standard-width", "values: [1.O]"), '"1.O" is no number'],
  "not a number": [table("standard-width", "values: [1e3]"), '"1e3" is no number'],
});
