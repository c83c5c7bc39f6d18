import {
  comparisonsIn,
  differsAllOver,
  isCopy,
  isOutOfScale,
  isSameData,
  kinshipOf,
  oddnessOf,
  printingGroups,
  typicalRatio,
  usualPull,
  type Comparison,
  type Leeway,
} from "../../analysis/printings/index.js";
import { faultyCells } from "../../analysis/surface/index.js";
import { sampleOf } from "../../common/collections.js";
import { median } from "../../common/statistics.js";
import { beltConstants } from "../../model/factor-grid.js";
import type { RatingTable } from "../../model/rating-table.js";
import { sourceOf, type Sources } from "../../model/sources.js";
import { doubtedHeader } from "../description/doubts.js";
import { bySource, rivalsByProfile } from "./tables.js";

/** Two tables that cannot both be what their descriptions say, among the tables that may bear witness. */
interface Conflict {
  readonly tables: readonly [RatingTable, RatingTable];
  readonly kin: readonly RatingTable[];
}

const mostWitnesses = 7;
/** Outweighs any logarithm of a ratio. */
const certain = 100;
/** A table's usual pull is its formula's allowed tension, less what centrifugal force takes. */
const formulaShare = 0.25;
/** With this share of faulty cells, a table's own findings explain why it differs. */
const damagedShare = 0.2;

function isDamaged(table: RatingTable): boolean {
  return faultyCells(table).size > damagedShare * table.rows.length * table.columns.length;
}

function isConflict(comparison: Comparison, leeway: Leeway): boolean {
  const [{ table }, { table: other }] = comparison.grids;
  const areSiblings = kinshipOf(table, other) === "siblings";
  const isLoose = table.source === undefined;
  // A document may rate a plain and a stronger belt under one name, by one formula.
  if (isSameData(comparison))
    return (!isLoose || areSiblings || isCopy(comparison)) && isOutOfScale(comparison, leeway);
  if (isLoose || !areSiblings || Number.isNaN(typicalRatio(table, other))) return false;
  if (isDamaged(table) || isDamaged(other)) return false;
  // Wide belts may be rated by other limits than narrow ones, but one width has one rating.
  if (table.width?.value === other.width?.value && differsAllOver(comparison)) return true;
  return isOutOfScale(comparison, { ...leeway, ownPercent: leeway.otherPercent });
}

function conflictsIn(sources: Sources, leeway: Leeway): Conflict[] {
  const series = [...rivalsByProfile(sources).values()]
    .flatMap(bySource)
    .filter(([first]) => first.source !== undefined);
  return [...printingGroups(sources), ...series].flatMap((kin) =>
    comparisonsIn(kin)
      .filter((comparison) => isConflict(comparison, leeway))
      // The very same figures make the plainest case.
      .sort((a, b) => Number(isCopy(b)) - Number(isCopy(a)))
      .map(({ grids }): Conflict => ({ tables: [grids[0].table, grids[1].table], kin })),
  );
}

/** Positive when the table's own source speaks against it, and negative when its formula vouches for it. */
function ownEvidence(table: RatingTable, sources: Sources): number {
  if (doubtedHeader(table, sources)) return 2;
  const factors = sourceOf(sources, table)?.factors ?? [];
  const tensionN = beltConstants(factors, table.profiles[0]?.name ?? "")?.allowedTensionN;
  const pullN = (usualPull(table)?.newtonsPerMm ?? NaN) * (table.width?.value ?? NaN);
  return tensionN === undefined ? 0 : Math.abs(pullN / tensionN - 1) < formulaShare ? -1 : 1;
}

/** The one of two that is further from the other printings, or else from its rivals, or else from belts at large. */
export function culpritOf({ tables, kin }: Conflict, sources: Sources): RatingTable {
  const distanceOf = (table: RatingTable, witnesses: readonly RatingTable[] = []): number => {
    const others = sampleOf(
      witnesses.filter((one) => !tables.includes(one)),
      mostWitnesses,
    );
    return Math.abs(Math.log(median(others.map((other) => typicalRatio(table, other)).filter(Number.isFinite))));
  };
  // A printing for the table's own profile vouches for more than its level.
  const isVouchedFor = (table: RatingTable): boolean =>
    kin.some((one) => !tables.includes(one) && kinshipOf(table, one) !== "strangers");
  const rivalsOf = ({ profiles }: RatingTable): readonly RatingTable[] | undefined =>
    rivalsByProfile(sources).get(profiles[0]?.name ?? "");
  const known = [
    tables.map((table) => distanceOf(table, kin) - Number(isVouchedFor(table))),
    tables.map((table) => distanceOf(table, rivalsOf(table)) + oddnessOf(table)),
    tables.map(oddnessOf),
  ].find((distances) => distances.every(Number.isFinite));
  const [first, second] = tables.map((table, k) => certain * ownEvidence(table, sources) + (known?.[k] ?? 0));
  return tables[first! >= second! ? 0 : 1];
}

/** Each table that is not what its description says, with one printing that shows it. */
export function misfitsIn(sources: Sources, leeway: Leeway): Map<RatingTable, RatingTable> {
  const misfits = new Map<RatingTable, RatingTable>();
  for (const conflict of conflictsIn(sources, leeway)) {
    const [first, second] = conflict.tables;
    if (misfits.has(first) || misfits.has(second)) continue;
    const culprit = culpritOf(conflict, sources);
    misfits.set(culprit, culprit === first ? second : first);
  }
  return misfits;
}
