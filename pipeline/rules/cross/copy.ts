import { nameOf } from "../../analysis/diagnose/index.js";
import { compareTables, kinshipOf, printingGroups } from "../../analysis/printings/index.js";
import { defineRule } from "../define.js";
import { isMisdescribed } from "../description/misdescribed.js";
import { culpritOf } from "./misfits.js";
import { bySource, nameBeside, vouchedWidth } from "./tables.js";

export const copy = defineRule({
  id: "cross/copy",
  scope: "sources",
  severity: "warning",
  summary: "A source has the same ratings in two files, for different profiles.",
  description:
    "One file was most likely saved over the other. Where the document does rate both profiles alike, list one " +
    "table under both `profiles`, or `accept` the finding. The table is blamed that is further from the other " +
    "sources of its profile.",
  options: {},
  *check(sources) {
    for (const kin of printingGroups(sources)) {
      for (const [first, ...later] of bySource(kin).filter(([{ source }]) => source !== undefined)) {
        const twin = later.find(
          (one) => kinshipOf(one, first) === "strangers" && compareTables(one, first).repeatsDigits,
        );
        if (!twin || [first, twin].some((table) => isMisdescribed(table, sources))) continue;
        const table = culpritOf({ tables: [twin, first], kin }, sources);
        const name = nameBeside(sources, table === twin ? first : twin, table);
        const message = `${nameOf(table)}: it prints the same figures as ${name}. Look at its file; if the document rates both alike, list one table for both profiles.`;
        yield { at: table.width!, table, profile: nameOf(table), message, blames: [vouchedWidth(table)] };
      }
    }
  },
});
