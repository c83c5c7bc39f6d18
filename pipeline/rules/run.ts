import type { Fault } from "../model/finding.js";
import type { Sources } from "../model/sources.js";
import type { Report, Rule } from "./define.js";
import { mergeSightings, type Sighting } from "./merge.js";

function* reportsOf(rule: Rule, sources: Sources): Iterable<Report> {
  switch (rule.scope) {
    case "sources":
      yield* rule.check(sources, rule.options, sources);
      return;
    case "source":
      for (const source of sources.sources) yield* rule.check(source, rule.options, sources);
      return;
    case "factor-table":
      for (const table of sources.sources.flatMap(({ factors }) => factors)) {
        for (const report of rule.check(table, rule.options, sources)) yield { table, ...report };
      }
      return;
    case "rating-table":
      for (const table of sources.sources.flatMap(({ ratings }) => ratings)) {
        for (const report of rule.check(table, rule.options, sources)) {
          yield { table, profile: table.profiles[0]?.name, ...report };
        }
      }
      return;
  }
}

/** Runs the rules and gives one fault for all that they see of it. */
export function runRules(rules: readonly Rule[], sources: Sources): Fault[] {
  const folders = sources.sources.map(({ id, file }) => ({ id, path: file.slice(0, file.lastIndexOf("/") + 1) }));
  const sightings = rules.flatMap((rule) =>
    Array.from(reportsOf(rule, sources), (report): Sighting => ({
      ...report,
      rule: rule.id,
      severity: report.note ? "note" : rule.severity,
      source: report.table ? report.table.source : folders.find(({ path }) => report.at.file.startsWith(path))?.id,
    })),
  );
  return mergeSightings(sightings);
}
