import type { Rule } from "./define.js";
import { replay } from "./example/replay.js";
import { factorRules } from "./factor-rules.js";
import { schema } from "./file/schema.js";
import { staleErratum } from "./file/stale-erratum.js";
import { unreadable } from "./file/unreadable.js";
import { methodRules } from "./method-rules.js";
import { sizesOrder } from "./sizes/order.js";
import { sizesRange } from "./sizes/range.js";
import { tableRules } from "./table-rules.js";

/** With these off, data that nobody has checked would reach the engine; so they take no settings. */
export const fixedRules: readonly Rule[] = [unreadable, schema, staleErratum];

/** Of two rules that see one fault, the earlier names it. */
export const builtInRules: readonly Rule[] = [
  ...fixedRules,
  ...tableRules,
  ...factorRules,
  ...methodRules,
  replay,
  sizesOrder,
  sizesRange,
];
