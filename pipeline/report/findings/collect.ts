import type { CheckResult } from "../../check.js";
import type { AppliedErratum } from "../../errata/apply.js";
import type { Cell } from "../../model/cell.js";
import type { Fault } from "../../model/finding.js";
import { foundAt } from "../../model/page.js";
import { comparePlaces, placeKey, placeOf, type Place } from "../../model/place.js";
import { groupBy } from "../../common/collections.js";
import { shortHash } from "../names.js";
import { pageOf, type Sheet, type Spot } from "../sheet.js";
import { worstOf } from "./effect.js";
import type { Entry, Item, State } from "./entry.js";
import { ownBlames, seenAsPrinted, type Seen } from "./sightings.js";
import { spotsOf } from "./spots.js";

/** Stands for the rule of an erratum whose fault no rule sees in the tables as transcribed. */
const noRule = "errata only";

type Locate = (place: Place & Partial<Cell>) => Spot | undefined;

function locator(sheet: Sheet | undefined, places: readonly Place[]): Locate {
  const lines = new Set(places.map(({ line }) => line));
  const columns = new Set(places.map(({ column }) => column));
  const spots = sheet && spotsOf(sheet, (cell) => lines.has(cell.line) && columns.has(cell.column));
  const byPlace = groupBy(spots ?? [], ({ cell }) => placeKey(cell));
  // Cells that no file holds, such as a loose table's unit and width, share a place.
  return (place) => foundAt(byPlace, place)?.find(({ cell }) => cell.printed === (place.printed ?? cell.printed));
}

function openItems(fault: Fault, locate: Locate): Item[] {
  const items = ownBlames(fault).flatMap(({ cell, suggested }) => {
    const spot = locate(cell);
    return spot ? { ...spot, right: suggested } : [];
  });
  const isAtCell = fault.blames.length === 0 && fault.severity !== "note" && fault.line + fault.column > 2;
  const spot = isAtCell ? locate(fault) : undefined;
  return spot ? [spot] : items;
}

/** Rests on what a finding is about. Figures in its message and lines of its file move with other findings. */
function openId({ rule, source, table, message }: Fault, items: readonly Item[], file: string): string {
  const subject = items[0]?.label ?? (table ? message.replace(/(?<![\p{L}\d])[\d.]+(?![\p{L}\d])/gu, "") : message);
  return `finding-${shortHash(rule, source, table ?? file, subject)}`;
}

function openEntry(fault: Fault, sheet: Sheet | undefined, locate: Locate, file: string): Entry {
  const { rule, severity, message, evidence, cause, effect } = fault;
  const items = openItems(fault, locate);
  const measured = worstOf(sheet, items);
  return {
    ...{ rule, severity, message, evidence, cause, sheet, items },
    id: openId(fault, items, file),
    state: "open",
    profiles: profilesOf(sheet, fault),
    place: fault,
    effect: effect ?? (severity === "note" ? undefined : measured.effect),
    worst: measured.worst,
  };
}

/** A rating table may serve two profiles; a factor table serves many, of which a finding may name one. */
function profilesOf(sheet: Sheet | undefined, fault: Fault | undefined): readonly string[] {
  return fault?.profile && sheet?.kind !== "rating" ? [fault.profile] : (sheet?.profiles ?? []);
}

function settledEntry(
  { erratum, cells }: AppliedErratum,
  sheet: Sheet | undefined,
  locate: Locate,
  see: (cells: readonly Cell[]) => Seen,
): Entry {
  const isAccepted = erratum.verdict.kind === "accept";
  const spots = cells.flatMap((cell) => locate(cell) ?? []);
  const items = spots.flatMap((spot): Item | [] => {
    if (isAccepted) return spot;
    if (spot.cell.erratum !== erratum.id) return [];
    return spot.cell.withheld ? spot : { ...spot, right: spot.cell.text };
  });
  const state: State = isAccepted ? "accepted" : items.every(({ cell }) => cell.withheld) ? "withheld" : "corrected";
  const { lead, evidence, suggestions } = see(items.map(({ cell }) => cell));
  // A withheld value has no correction to be measured against, but the rules may have a guess.
  const guessed = items.map((item) => ({ ...item, right: item.right ?? suggestions?.get(placeKey(item.cell)) }));
  const { worst, effect } = worstOf(sheet, guessed);
  const cited = items[0]?.cell ?? lead;
  const isPartOfMore = lead !== undefined && ownBlames(lead).length > 2 * cells.length;
  return {
    id: erratum.id,
    state,
    rule: lead?.rule ?? noRule,
    severity: lead?.severity ?? "error",
    sheet,
    profiles: profilesOf(sheet, lead),
    place: cited ? { page: sheet && pageOf(sheet), ...placeOf(cited) } : placeOf(erratum),
    message: lead?.message ?? "",
    evidence,
    cause: lead?.cause,
    effect: isAccepted ? undefined : (effect ?? (isPartOfMore || state === "corrected" ? undefined : lead?.effect)),
    erratum,
    items,
    worst: items.find(({ cell }) => cell === worst?.cell),
    isPartOfMore,
  };
}

function withDistinctIds(entries: readonly Entry[]): Entry[] {
  const uses = new Map<string, number>();
  return entries.map((entry) => {
    const use = (uses.get(entry.id) ?? 0) + 1;
    uses.set(entry.id, use);
    return use === 1 ? entry : { ...entry, id: `${entry.id}~${use}` };
  });
}

/** Every finding, open or settled, by file and line. */
export function collectEntries(result: CheckResult, sheets: readonly Sheet[], show: (file: string) => string): Entry[] {
  const keyOf = (source?: string, table?: string): string => JSON.stringify([source, table]);
  const sheetByKey = new Map(sheets.map((sheet) => [keyOf(sheet.source.id, sheet.table.id), sheet]));
  const sheetsByFile = groupBy(sheets, ({ table }) => table.file);
  const sheetOf = ({ source, table, file }: Fault): Sheet | undefined => {
    const [inFile, another] = sheetsByFile.get(file) ?? [];
    return sheetByKey.get(keyOf(source, table)) ?? (inFile?.kind === "rating" && !another ? inFile : undefined);
  };
  const open = groupBy(result.faults, sheetOf);
  const settled = groupBy(result.applied, ({ erratum }) => sheetByKey.get(keyOf(erratum.source, erratum.table)));
  const seeAsPrinted = seenAsPrinted(result);
  const sourceOf = (id?: string): Entry["source"] => result.corrected.sources.find((source) => source.id === id);

  const entries = [...new Set([...open.keys(), ...settled.keys()])].flatMap((sheet) => {
    const [faults, applied] = [open.get(sheet) ?? [], settled.get(sheet) ?? []];
    const blamed = faults.flatMap((fault) => [fault, ...fault.blames.map(({ cell }) => cell)]);
    const locate = locator(sheet, [...blamed, ...applied.flatMap(({ cells }) => cells)]);
    return [
      ...faults.map((fault) => ({
        ...openEntry(fault, sheet, locate, show(fault.file)),
        source: sheet?.source ?? sourceOf(fault.source),
      })),
      ...applied.map((entry) => {
        const accepted = result.accepted.get(entry.erratum.id);
        const see = accepted ? () => ({ lead: accepted, evidence: accepted.evidence }) : seeAsPrinted;
        return { ...settledEntry(entry, sheet, locate, see), source: sourceOf(entry.erratum.source) };
      }),
    ];
  });
  return withDistinctIds(entries.sort((a, b) => comparePlaces(a.place, b.place)));
}
