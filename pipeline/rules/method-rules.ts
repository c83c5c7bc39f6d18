import type { RuleOf } from "./define.js";
import { constant } from "./method/constant.js";
import { omission } from "./method/omission.js";
import { steps } from "./method/steps.js";
import { unusedTable } from "./method/unused-table.js";

/** The rules for design methods. */
export const methodRules: readonly RuleOf<"source">[] = [constant, omission, steps, unusedTable];
