// Undoing a fault of a whole row, column or block, so that the table can be judged again.

export { findRepair } from "./repair.js";
