import { tensionLaw } from "../../../pipeline/rules/factor/tension-law.js";
import { table, testRule, widths } from "../../factor-support.js";

testRule(tensionLaw, {
  "an even rise": [table("installation-tension", widths("5, 10, 15, 20", "10.78, 28.42, 46.06, 63.70"))],
  "a slip inside": [
    table("installation-tension", widths("5, 10, 15, 20, 25", "10.78, 28.42, 56.06, 63.70, 81.34")),
    "56.06 puts a kink",
  ],
  "a slip at the end": [
    table("installation-tension", widths("5, 10, 15, 20, 25", "10.78, 28.42, 46.06, 63.70, 813.4")),
    "813.4 puts a kink",
  ],
  "two widths only": [table("installation-tension", widths("10, 15", "147, 2254")), "kink"],
});
