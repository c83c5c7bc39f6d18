import { severities } from "../../model/finding.js";
import { compareText } from "../../model/place.js";
import type { Loss, Source } from "../../model/sources.js";
import { capitalized, count, listOf } from "../../model/wording.js";
import { byUrgency, isFault, isOpen, overstatement, states, type Entry } from "../findings/entry.js";
import { entryView } from "../findings/view.js";
import { sheetsOfKind } from "../sheet.js";
import { profileLink, sourceLink, type Page, type Site } from "../site.js";
import { grouped } from "../wording.js";
import { coverageTable } from "./coverage.js";
import { healthOf, valueStates, verdictOf } from "./health.js";
import { formulaFaultsOf, sheetRow } from "./source.js";

const worstShown = 10;

/** "9 lost, 6 cut short", of tables but not of figures. */
function missingOf({ losses }: Source): string {
  const amount = (state: Loss["state"]): number =>
    losses
      .filter((loss) => loss.state === state && loss.kind !== "figure")
      // One entry may list the ratings of several profiles.
      .reduce((sum, { kind, profiles }) => sum + ((kind === "rating" && profiles.length) || 1), 0);
  const [lost, cutShort] = [amount("lost"), amount("cut-short")];
  return [lost && `${lost} lost`, cutShort && `${cutShort} cut short`].filter(Boolean).join(", ");
}

const looseHeads = ["Values", "In doubt", "Rated profiles"] as const;
const sourceHeads = ["Values", "Corrected", "Withheld", "In doubt", "Rated profiles", "Missing tables"] as const;

/** A loose file has no errata and declares no losses. */
const healthHeads = ({ isLoose }: Site): readonly (typeof sourceHeads)[number][] =>
  isLoose ? looseHeads : sourceHeads;

function healthRow(site: Site, source: Source): object {
  const sheets = site.sheets.filter((sheet) => sheet.source === source);
  const health = healthOf(site, sheets);
  const counted = (amount: number): string => (amount > 0 ? grouped(amount) : "");
  const figures = {
    Values: counted(health.all),
    Corrected: counted(health.corrected),
    Withheld: counted(health.withheld),
    "In doubt": counted(health.open),
    "Rated profiles": counted(new Set(sheetsOfKind(sheets, "rating").flatMap(({ profiles }) => profiles)).size),
    "Missing tables": missingOf(source),
  };
  return {
    source: site.isLoose
      ? { name: source.name, path: site.listsTables ? "index.html#tables" : sheets[0]?.path }
      : sourceLink(site, source),
    verdict: verdictOf(
      site,
      site.entries.filter((entry) => entry.source === source),
    ),
    // Rounded down, so that 100 % means every value.
    soundShare: health.all > 0 ? `${Math.floor((health.sound / health.all) * 1000) / 10} %` : "–",
    bar: valueStates.flatMap((kind) => (health[kind] > 0 ? { kind, amount: health[kind] } : [])),
    figures: healthHeads(site).map((name) => ({ name, value: figures[name] })),
  };
}

/** The tables that were found in loose documents, in their order, each with what it was taken for. */
function documentTables(site: Site): object[] {
  return sheetsOfKind(site.sheets, "rating").map((sheet) => ({
    ...sheetRow(site, sheet, sheet.fullName),
    profiles: sheet.profiles.map((name) => profileLink(site, name)),
    width: sheet.table.width?.text,
    unit: sheet.table.unit?.text,
  }));
}

function headlineOf(site: Site): object {
  const errors = site.entries.filter((entry) => isOpen(entry, "error")).length;
  const warnings = site.entries.filter((entry) => isOpen(entry, "warning")).length;
  const settled = (state: Entry["state"]): number => site.entries.filter((entry) => entry.state === state).length;
  const hasExamples = sheetsOfKind(site.sheets, "example").length > 0;
  const tables = count(site.sheets.length, "table", hasExamples ? "tables and examples" : "tables");
  const scope = site.isLoose ? tables : `${tables} of ${count(site.sources.length, "source")}`;
  const checked = `${grouped(healthOf(site, site.sheets).all)} values in ${scope} were checked as transcribed.`;
  const done =
    settled("corrected") + settled("withheld") === 0
      ? ""
      : ` Errata correct ${count(settled("corrected"), "fault")} and withhold the values of ${settled("withheld")} more.`;
  const isDoubtful = errors + warnings > 0;
  const still = [errors > 0 && count(errors, "error"), warnings > 0 && count(warnings, "warning")]
    .filter(Boolean)
    .join(" and ");
  const gate = errors > 0 && !site.isLoose ? " No dataset or engine is built until the errors are settled." : "";
  const isWhole = site.easedRules.length === 0;
  return {
    isDoubtful,
    kind: isDoubtful ? "open" : isWhole ? "accepted" : "note",
    verdict: isDoubtful ? `${still} ${errors + warnings === 1 ? "is" : "are"} open.` : "No error or warning is open.",
    text: `${checked}${done}${gate}`,
  };
}

function filtersOf({ entries, sources, sheets, profiles: covered }: Site): object[] {
  const plain = (values: readonly string[], name = (value: string): string => value): object[] =>
    [...new Set(values)].map((value) => ({ value, name: name(value) }));
  const profiles = [...covered.keys(), ...[...sheets, ...entries].flatMap((item) => item.profiles)];
  return [
    { key: "source", name: "Source", options: sources.map(({ id, name }) => ({ value: id, name })) },
    { key: "profile", name: "Profile", options: plain(profiles) },
    { key: "rule", name: "Rule", options: plain(entries.map(({ rule }) => rule).sort(compareText)) },
    { key: "severity", name: "Severity", options: plain(severities, capitalized) },
    { key: "state", name: "State", options: plain(states, capitalized) },
    { key: "effect", name: "Effect", options: plain(["overstates", "understates"], capitalized) },
  ];
}

export function overviewPage(site: Site): Page {
  const overstating = site.entries
    .filter((entry) => isFault(entry) && overstatement(entry) > 0)
    .sort((a, b) => overstatement(b) - overstatement(a) || 0);
  const view = {
    isLoose: site.isLoose,
    headline: headlineOf(site),
    easedRules: site.easedRules.length > 0 && {
      count: count(site.easedRules.length, "rule"),
      list: listOf(site.easedRules, "and", Infinity),
    },
    remarks: site.remarks,
    healthHeads: healthHeads(site),
    health: site.sources.map((source) => healthRow(site, source)),
    worst: overstating.slice(0, worstShown).map((entry) => entryView(site, entry)),
    allOverstating: overstating.length > worstShown ? String(overstating.length) : "",
    coverage: site.isLoose ? undefined : coverageTable(site),
    documentTables: site.listsTables && documentTables(site),
    formulaFaults: formulaFaultsOf(site, site.sources),
    examples: sheetsOfKind(site.sheets, "example").map((sheet) => sheetRow(site, sheet, sheet.fullName)),
    filters: filtersOf(site),
    findingCount: count(site.entries.length, "finding"),
    findings: site.entries.toSorted(byUrgency).map((entry) => entryView(site, entry)),
  };
  return { path: "index.html", title: "Discrepancy report", template: "overview", view, scripts: ["assets/filter.js"] };
}
