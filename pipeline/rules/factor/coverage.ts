import { cellsFor } from "../../model/factor-grid.js";
import type { FactorTable } from "../../model/factor-table.js";
import { isPartlyRead, type Source } from "../../model/sources.js";
import { listOf } from "../../model/wording.js";
import { defineRule } from "../define.js";
import { entriesOf } from "./entries.js";

function tableFor({ method, factors }: Source, profile: string, ...steps: string[]): FactorTable | undefined {
  const found = method.find(({ step, profiles }) => steps.includes(step) && (profiles?.includes(profile) ?? true));
  return factors.find(({ id }) => id === found?.tables[0]);
}

function widthsIn(table: FactorTable, profile: string): number[] {
  const entries = entriesOf(table).filter(
    ({ profiles, cell }) => profiles.includes(profile) && cell.value !== undefined,
  );
  return entries.flatMap(({ when }) => when.widthMm?.value ?? []);
}

export const coverage = defineRule({
  id: "factor/coverage",
  scope: "source",
  severity: "warning",
  summary: "A source's method lacks the widths of a profile that the source rates.",
  description:
    "Without width factors, a rated profile is offered at its reference width only. That suggests a lost label, unless " +
    "source.yaml lists a lost factor table for the profile. Widths that have a factor but no installation tension " +
    "are one note a source.",
  options: {},
  *check(source, _, sources) {
    if (source.method.length === 0 || isPartlyRead(sources)) return;
    const untensioned: string[] = [];
    let tensionTable: FactorTable | undefined;
    for (const { name: profile } of source.ratings.flatMap(({ profiles }) => profiles)) {
      const table = tableFor(source, profile, "width-table", "width-law");
      if (!table || cellsFor(table, profile).length === 0) {
        const message = `${profile} is rated, but ${table ? `${table.id} has no row` : "the method has no width step"} for it.`;
        const at = table ?? source.method[0];
        const isKnownLoss = source.losses.some(({ kind, profiles }) => kind === "factor" && profiles.includes(profile));
        if (at && !isKnownLoss) yield { at, table, profile, message };
        continue;
      }
      const tensions = tableFor(source, profile, "installation-tension");
      const missing = tensions
        ? widthsIn(table, profile).filter((width) => !widthsIn(tensions, profile).includes(width))
        : [];
      if (missing.length > 0) untensioned.push(`${profile} at ${listOf(missing)} mm`);
      tensionTable ??= tensions;
    }
    if (!tensionTable || untensioned.length === 0) return;
    const message = `No installation tension is given for ${untensioned.join("; ")}, though there is a width factor.`;
    yield { at: tensionTable, table: tensionTable, message, note: true };
  },
});
