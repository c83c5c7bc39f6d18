// Tables held against each other.

export { compareTables, expectedPower, kwPerUnit, ratioAt, type Comparison } from "./comparison.js";
export { disputesIn, refutedCells, type Side } from "./disputes.js";
export { dataGroups, printingGroups } from "./printings.js";
export { usualPull } from "./pull.js";
export { widthExponent, widthFactorOf } from "./width.js";
