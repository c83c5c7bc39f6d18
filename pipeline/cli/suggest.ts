import { check, type CheckResult } from "../check.js";
import { suggestErrata } from "../errata/suggest.js";
import { formatSuggestions } from "../format/errata.js";
import { countsOf } from "../format/summary.js";
import type { Erratum } from "../model/errata.js";
import type { Fault } from "../model/finding.js";
import { count } from "../model/wording.js";
import { print, tell } from "./terminal.js";

/** Tries the entries out, since a correction can be wrong or uncover a fault that the first one hid. */
function openAfter({ printed, applied }: CheckResult, entries: readonly Erratum[]): Fault[] {
  const errata = [...applied.map(({ erratum }) => erratum), ...entries];
  const sources = printed.sources.map((source) => ({
    ...source,
    errata: errata.filter((erratum) => erratum.source === source.id),
  }));
  return check({ ...printed, sources }).faults.filter(({ severity }) => severity !== "note");
}

export function printSuggestions(result: CheckResult): void {
  const suggestions = suggestErrata(result.printed, result.corrected, result.faults);
  print(formatSuggestions(suggestions, result.printed.sources));
  const entries = suggestions.flatMap((suggestion) => suggestion.entries);
  if (entries.length === 0) return tell("There is no entry to suggest.");
  const entryCount = count(entries.length, "entry", "entries");
  tell(`Suggested ${entryCount}. Look at each, then paste it under "errata:" (less any "[]") in errata.yaml.`);
  const open = openAfter(result, entries);
  if (open.length > 0) tell(`That would leave ${countsOf(open)} open; run this again afterwards.`);
}
