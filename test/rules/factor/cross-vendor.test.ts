import { crossVendor } from "../../../pipeline/rules/factor/cross-vendor.js";
import { rows, table, testRule, widths, type Files } from "../../factor-support.js";

const vendors = (...teeth: number[]): Files =>
  Object.assign(
    {},
    ...teeth.map((value, index) =>
      table("minimum-teeth", `profiles: [5M]\n${rows("rpm", { "(,900]": value })}`, `v${index}/factors/t.yaml`),
    ),
  );

testRule(crossVendor, {
  "vendors that agree": [vendors(14, 14, 14)],
  "one note, however many vendors": [
    vendors(14, 16, 18, 20),
    "minimum teeth of 5M, most just below 900 rpm: v0 14, v1 16, v2 18, v3 20",
  ],
  "one law from two reference widths": [
    {
      ...table("width-factor", widths("9, 15", "1, 1.79")),
      ...table("width-factor", widths("9, 15", "0.56, 1"), "other/factors/t.yaml"),
    },
  ],
});
