import { expect, test } from "vitest";
import { check } from "../../../pipeline/check.js";
import { omission } from "../../../pipeline/rules/method/omission.js";
import { rated, rows, sourcesOf, table, testRule } from "../../factor-support.js";
import { method, tables } from "./support.js";

const { load, hours, mesh, length, width, mass } = tables;
const service = "service-factor, tables: [factors/load, factors/hours]";
const bare = "service-factor, tables: [factors/load]";
const secondMesh = table("mesh-factor", rows("teethInMesh", { 5: 0.7, 6: 1 }), "acme/factors/mesh-2.yaml");

testRule(omission, {
  "every table read": [method([service, "mesh-table, tables: [factors/mesh]"], load, hours, mesh)],
  "a source with no method": [{ ...rated(), ...mesh }],
  "a table for fitting": [method([bare], load, mass)],
  "a step narrowed to its table's profiles": [
    method(["length-factor, profiles: [5M], tables: [factors/length]"], length),
  ],
  "an addition for other profiles' step": [method([`${service}, profiles: [3M]`, bare], load, hours)],
  "a deleted step": [method([bare], load, mesh), "no step mesh-table to read factors/mesh"],
  "a deleted step of two tables": [method(["belt-pull"], load, hours), "to read factors/hours and factors/load"],
  "a table dropped from a list": [method([bare], load, hours), "No step service-factor reads factors/hours, so"],
  "a narrowed step": [method(["mesh-table, profiles: [3M], tables: [factors/mesh]"], mesh), "factors/mesh for 5M"],
  "a narrowed step whose table names the profile": [
    method(["length-factor, profiles: [3M], tables: [factors/length]"], length),
    "factors/length for 5M",
  ],
  "a step hidden by an earlier one": [
    method([bare, `${service}, profiles: [5M]`], load, hours),
    "factors/hours for 5M",
  ],
  "a second table where one is read": [
    method(["mesh-table, tables: [factors/mesh, factors/mesh-2]"], mesh, secondMesh),
    "reads factors/mesh-2",
  ],
});

test("a deleted step is one finding among all rules, and can be accepted", () => {
  const files = method(["width-table, tables: [factors/width]"], width, mesh);
  const rulesOf = (extra = {}) =>
    check(sourcesOf({ ...files, ...extra }))
      .faults.map(({ rule }) => rule)
      .filter((id) => !id.startsWith("rating/"));
  const entry = '{ table: factors/mesh, printed: "0.8 1", accept: method/omission, reason: Why. }';
  expect(rulesOf()).toEqual(["method/omission"]);
  expect(rulesOf({ "acme/errata.yaml": `formatVersion: 1\nerrata: [${entry}]\n` })).toEqual([]);
});

test("a dropped table of classes is left to factor/classes only while that rule is on", () => {
  const byClass = table(
    "service-factor",
    "columnsBy: driverClass\ncolumns: [1]\nvalues: [1.4]",
    "acme/factors/load.yaml",
  );
  const drivers = table("driver-class", "rows: [{ driver: dc-shunt, value: 1 }]", "acme/factors/drivers.yaml");
  const rulesOf = (extra = {}) =>
    check(sourcesOf({ ...method([bare], byClass, drivers), ...extra }))
      .faults.map(({ rule }) => rule)
      .filter((id) => id === "factor/classes" || id === "method/omission");
  expect(rulesOf()).toEqual(["factor/classes"]);
  expect(rulesOf({ "rules.yaml": "formatVersion: 1\nrules:\n  factor/classes: { severity: off }\n" })).toEqual([
    "method/omission",
  ]);
});
