import type { RuleOf } from "../define.js";
import { constant } from "./constant.js";
import { omission } from "./omission.js";
import { steps } from "./steps.js";
import { unusedTable } from "./unused-table.js";

/** The rules for design methods. */
export const methodRules: readonly RuleOf<"source">[] = [constant, omission, steps, unusedTable];
