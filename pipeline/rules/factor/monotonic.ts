import { factorKinds } from "../../model/factor-kinds.js";
import type { FactorKind } from "../../model/factor-table.js";
import { defineRule } from "../define.js";
import { entriesOf, type Entry } from "./entries.js";
import { isImplausible } from "./range.js";
import { rowPattern } from "./row-pattern.js";
import { checkTrend } from "./trend.js";

/** These tables have a row only where the value changes. */
const strictKinds: readonly FactorKind[] = [
  "width-factor",
  "installation-tension",
  "length-factor",
  "mesh-factor",
  "ratio-addition",
];

export const monotonic = defineRule({
  id: "factor/monotonic",
  scope: "factor-table",
  severity: "error",
  summary: "A factor runs the wrong way along one of its measures.",
  description:
    "Minimum teeth rise with speed, the length factor and take-up with length, the width factor and tension with " +
    "width, the service factor with hours and driver class, and each addition with what it is for. The finding " +
    "blames the fewest values that break the run.",
  options: {},
  *check(table, _, sources) {
    const { rises = [], falls = [] } = factorKinds[table.kind];
    const entries = entriesOf(table).filter((entry) => !isImplausible(entry));
    const strict = strictKinds.includes(table.kind);
    // Either of two values may be the odd one of a run; the other rows can tell which.
    const isSuspect = ({ cell }: Entry): boolean =>
      Array.from(rowPattern.check(table, rowPattern.options, sources)).some(({ at }) => at === cell);
    for (const measure of rises) yield* checkTrend(entries, { measure, direction: "rise", strict }, isSuspect);
    for (const measure of falls) yield* checkTrend(entries, { measure, direction: "fall", strict }, isSuspect);
  },
});
