import { classes } from "../../../pipeline/rules/factor/classes.js";
import { sourceYaml, table, testRule, type Files } from "../../factor-support.js";

const classed = (motor: number, engine: number): Files => ({
  "acme/source.yaml": sourceYaml("ratings: []\nmethod: [{ step: service-factor, tables: [factors/t, factors/d] }]"),
  ...table("service-factor", "columnsBy: driverClass\ncolumns: [1, 2]\nvalues: [1.2, 1.4]"),
  ...table(
    "driver-class",
    `rows: [{ driver: ac-motor, value: ${motor} }, { driver: engine-1, value: ${engine} }]`,
    "acme/factors/d.yaml",
  ),
});

testRule(classes, {
  "every class has a member": [classed(1, 2)],
  "an empty class": [classed(1, 1), "no driver is in class 2"],
  "a class that is not rated": [classed(1, 3), "has no class 3"],
});
