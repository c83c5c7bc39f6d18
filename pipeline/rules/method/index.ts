export { methodRules } from "../method-rules.js";
