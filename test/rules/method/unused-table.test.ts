import { unusedTable } from "../../../pipeline/rules/method/unused-table.js";
import { rated, table, testRule } from "../../factor-support.js";
import { method, tables } from "./support.js";

const tension = (item: string) =>
  table("installation-tension", `rows: [{ profile: 5M, widthMm: 9, item: ${item}, value: 50 }]`);
const tensioning = "installation-tension, tables: [factors/t]";

testRule(unusedTable, {
  "a table that is read": [method(["belt-mass, tables: [factors/mass]"], tables.mass)],
  "one that is not": [method(["belt-pull"], tables.mass), "no step belt-mass to read factors/mass"],
  "ratings only": [rated()],
  "tables and no method": [
    { ...rated(), ...tables.mesh, ...tables.mass },
    "no method to read factors/mass and factors/mesh",
  ],
  "tensions alone": [method([tensioning], tension("tensionN"))],
  "a quantity that no step reads": [method([tensioning], tension("correction")), "no step deflection-force"],
});
