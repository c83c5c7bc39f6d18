export { factorRules } from "../factor-rules.js";
