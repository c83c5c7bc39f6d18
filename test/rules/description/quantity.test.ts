import { quantity } from "../../../pipeline/rules/description/quantity.js";
import { testRule } from "../../factor-support.js";
import { sheetOf, usualTeeth } from "../../support/tables.js";
import { vendor } from "../cross/support.js";

const nearThePeak = sheetOf([6000, 7000, 8000, 9000, 10_000, 12_000], usualTeeth, (_, teeth) => String(teeth));

testRule(quantity, {
  "power and torque": [vendor("a", {}, { in: "oz-in" })],
  "power near its peak": [vendor("a", { sheet: nearThePeak })],
  "power as torque": [vendor("a", { unit: "Nm" }), "rise with speed, so they are power, but Nm is a unit of torque"],
  "torque as power": [vendor("a", { in: "Nm", unit: "hp" }), "so they are torque, but hp is a unit of power"],
});
