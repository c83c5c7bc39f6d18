import { dataGroups, usualPull } from "../../analysis/printings/index.js";
import { least } from "../../common/collections.js";
import { median, quantile } from "../../common/statistics.js";
import type { RatingTable } from "../../model/rating-table.js";
import { listOf } from "../../model/wording.js";
import { defineRule } from "../define.js";
import { ratiosOf, rivalsByProfile, sourceNameOf } from "./tables.js";

const fewestCells = 10;

export const ratio = defineRule({
  id: "cross/ratio",
  scope: "sources",
  severity: "note",
  summary: "Sources rate one profile differently.",
  description:
    "Vendors sell different belts under one profile name, which is no fault, but one's rating must not size " +
    "another's belt. One note a profile gives each source's typical ratio to the most cautious one, at one width, " +
    "and the range that holds nine cells in ten. Printings of the same data are left out unless they differ by " +
    "more than `samePercent`.",
  options: { samePercent: 5 },
  *check(sources, { samePercent }) {
    const groupOf = (table: RatingTable): unknown => dataGroups(sources).find((group) => group.includes(table));
    for (const [profile, all] of rivalsByProfile(sources)) {
      // A wrong unit is another rule's finding.
      const usual = median(all.flatMap((table) => usualPull(table)?.newtonsPerMm ?? []));
      const tables = all.filter((table) => Math.abs(Math.log10((usualPull(table)?.newtonsPerMm ?? NaN) / usual)) < 1.5);
      const base = least(tables, (table) =>
        table === tables[0] ? 1 : median(ratiosOf(table, tables[0]!)) || Infinity,
      );
      if (!base) continue;
      const rivals = tables
        .filter((table) => table !== base)
        .flatMap((table) => {
          const ratios = ratiosOf(table, base);
          const typical = median(ratios);
          const isSame = groupOf(table) === groupOf(base) && Math.abs(typical - 1) * 100 <= samePercent;
          const [low, high] = [0.05, 0.95].map((share) => quantile(ratios, share).toFixed(2));
          const text = `${sourceNameOf(sources, table)} typically ${typical.toFixed(2)} × (${low} to ${high})`;
          return isSame || ratios.length < fewestCells ? [] : { table, typical, text };
        });
      const boldest = least(rivals, ({ typical }) => -typical)?.table;
      if (!boldest) continue;
      const message = `${profile} is rated differently. Against ${sourceNameOf(sources, base)} at the same width: ${listOf(rivals.map(({ text }) => text))}.`;
      yield { at: boldest.columns[0]!.teeth, table: boldest, profile, message };
    }
  },
});
