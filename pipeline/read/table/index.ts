export * from "../table.js";
