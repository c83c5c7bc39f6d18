import type { Band, FactorData, FactorKind, HeadingData, PartData, SourceData, Value } from "../engine/dataset.js";
import { compareText } from "../model/place.js";
import { formatBand, isMeasure, measures } from "../model/quantities.js";
import { listOf } from "../model/wording.js";
import { kindOf, pairsOf, valueChange, type Change, type Site } from "./change.js";

/** One case that a value holds for, such as one machine with one driver. */
type Case = readonly (readonly [quantity: string, text: string])[];

interface Entry {
  readonly case: Case;
  readonly value: Value;
  /** Which cell of the table it comes from. */
  readonly cell: string;
}

/** These tell how to fit a drive, and not whether it carries its load. */
const fittingKinds: readonly FactorKind[] = [
  "standard-width",
  "installation-tension",
  "unit-mass",
  "take-up",
  "flange-allowance",
  "tolerance",
];

function textsOf(condition: number | Band | readonly string[]): readonly string[] {
  if (typeof condition === "number") return [String(condition)];
  return "minClosed" in condition ? [formatBand(condition)] : condition.length > 0 ? condition : ["none"];
}

function casesOf({ profiles }: PartData, row: HeadingData, column: HeadingData): Case[] {
  const conditions = Object.entries({ ...(profiles && { profile: profiles }), ...row.when, ...column.when });
  return conditions
    .sort(([a], [b]) => compareText(a, b))
    .reduce<Case[]>(
      (cases, [quantity, condition]) =>
        cases.flatMap((known) => textsOf(condition).map((text): Case => [...known, [quantity, text]])),
      [[]],
    );
}

/** Values by their case, so that reordering, splitting or transposing a table is no change. */
function entriesOf({ kind, parts }: FactorData): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  parts.forEach((part, partIndex) =>
    part.rows.forEach((row, rowIndex) =>
      part.columns.forEach((column, columnIndex) => {
        const value = part.values[rowIndex]?.[columnIndex] ?? null;
        for (const known of value === null ? [] : casesOf(part, row, column)) {
          // A list of widths has no conditions: each width is its own name.
          let key = JSON.stringify([known, kind === "standard-width" && value]);
          while (entries.has(key)) key += "+";
          entries.set(key, { case: known, value, cell: `${partIndex}/${rowIndex}/${columnIndex}` });
        }
      }),
    ),
  );
  return entries;
}

function describe(cases: readonly Case[]): string {
  const conditions = cases.flat();
  const words = [...new Set(conditions.map(([quantity]) => quantity))].map((quantity) => {
    const texts = new Set(conditions.filter(([other]) => other === quantity).map(([, text]) => text));
    return `${isMeasure(quantity) ? measures[quantity] : quantity} ${listOf([...texts], "or", 6)}`;
  });
  return words.join("; ");
}

function withRisk(change: Change, { kind, safer }: FactorData): Change {
  const { old, new: next } = change;
  if (typeof old !== "number" || typeof next !== "number" || fittingKinds.includes(kind)) return change;
  return (safer === "higher" ? next > old : next < old) ? { ...change, risk: "stricter" } : change;
}

function tableChanges(site: Site, old: FactorData, next: FactorData): Change[] {
  const cells = new Map<string, { was?: Entry; is?: Entry; cases: Case[] }>();
  for (const [, was, is] of pairsOf(entriesOf(old), entriesOf(next))) {
    const key = `${was?.cell} ${is?.cell}`;
    cells.set(key, { was, is, cases: [...(cells.get(key)?.cases ?? []), (was ?? is)?.case ?? []] });
  }
  const values = [
    ...[...cells.values()].flatMap(({ was, is, cases }) =>
      valueChange({ ...site, at: describe(cases) || undefined }, "factor", was?.value, is?.value),
    ),
    ...valueChange({ ...site, at: "outside every band" }, "factor", old.otherwise, next.otherwise),
  ];
  const sampled = (table: FactorData): string => table.sampled.toSorted().join(", ") || "none";
  return [
    ...valueChange({ ...site, at: "kind" }, "field", old.kind, next.kind),
    ...valueChange({ ...site, at: "sampled" }, "field", sampled(old), sampled(next)),
    ...values.map((change) => withRisk(change, next)),
  ];
}

export function factorChanges(source: string, old: SourceData, next: SourceData): Change[] {
  return pairsOf(Object.entries(old.factors), Object.entries(next.factors)).flatMap(([table, was, is]): Change[] =>
    was && is
      ? tableChanges({ source, table }, was, is)
      : [{ change: kindOf(was, is), subject: "table", source, table }],
  );
}
