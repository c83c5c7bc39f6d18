import type { Rule } from "./define.js";
import { assumption } from "./file/assumption.js";
import { unlisted } from "./file/unlisted.js";

/** The rules for rating tables. Of two that see one fault, the earlier has the better evidence. */
export const tableRules: readonly Rule[] = [unlisted, assumption];
