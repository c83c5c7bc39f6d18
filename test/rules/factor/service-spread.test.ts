import { serviceSpread } from "../../../pipeline/rules/factor/service-spread.js";
import { sourceYaml, table, testRule, type Files } from "../../factor-support.js";

const vendor = (id: string, value: number): Files => ({
  [`${id}/source.yaml`]: sourceYaml("ratings: []\nmethod: [{ step: service-factor, tables: [factors/t] }]"),
  ...table("service-factor", `profiles: [5M]\nrows: [{ machine: lathe, value: ${value} }]`, `${id}/factors/t.yaml`),
});

testRule(serviceSpread, {
  "like factors": [{ ...vendor("a", 1.4), ...vendor("b", 1.5) }],
  "one note": [
    { ...vendor("a", 1.2), ...vendor("b", 1.5), ...vendor("c", 1.8) },
    "differ for 1 of 1 machines, most for lathe: from 1.2 (a factors/t) to 1.8 (c factors/t)",
  ],
});
