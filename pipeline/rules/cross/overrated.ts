import { nameOf } from "../../analysis/diagnose/index.js";
import { blameAt, gridOf, ratedIndices } from "../../analysis/grid/index.js";
import { typicalRatio, usualLeeway } from "../../analysis/printings/index.js";
import { sampleOf } from "../../common/collections.js";
import { median } from "../../common/statistics.js";
import type { Blame } from "../../model/finding.js";
import type { RatingTable } from "../../model/rating-table.js";
import type { Sources } from "../../model/sources.js";
import { listOf, roughly } from "../../model/wording.js";
import { defineRule } from "../define.js";
import { doubtedHeader } from "../description/doubts.js";
import { misfitsIn } from "./misfits.js";
import { bySource, rivalsByProfile, sourceNameOf } from "./tables.js";

/** A median of so many is as good as one of all. */
const mostRivals = 7;
/** Enough to tell another table or scale, and so few that a corrected slip seldom touches one. */
const pinnedRatings = 5;

/** The table against the middle one of the other sources, each at the nearest that it has to a sound table. */
function standingOf(table: RatingTable, rivals: readonly RatingTable[]): { ratio: number; against: RatingTable[] } {
  const others = bySource(rivals).flatMap(([first]) => (first.source === table.source ? [] : first));
  const against = sampleOf(others, mostRivals).filter((other) => typicalRatio(table, other) > 0);
  return { ratio: Math.exp(median(against.map((other) => Math.log(typicalRatio(table, other))))), against };
}

/** The width, with the unit and a few ratings as what an `accept` vouches for. */
function blameOf(table: RatingTable): Blame {
  const grid = gridOf(table);
  const ratings = sampleOf(ratedIndices(grid), pinnedRatings).flatMap((index) => blameAt(grid, index));
  const context: Blame[] = [{ cell: table.unit!, address: { header: "unit" } }, ...ratings];
  const blame = { cell: table.width!, address: { header: "width" as const }, context };
  return blame;
}

/** The tables that speak for their source: its first of the profile whose description nothing contradicts. */
function* overratedIn(sources: Sources, mostFactor: number): Iterable<[string, RatingTable, readonly RatingTable[]]> {
  const isOver = (rivals: readonly RatingTable[]) => (table: RatingTable) =>
    standingOf(table, rivals).ratio > mostFactor;
  const leadersOf = (tables: readonly RatingTable[]): RatingTable[] => bySource(tables).map(([first]) => first);
  const suspect = [...rivalsByProfile(sources)].filter(([, tables]) => leadersOf(tables).some(isOver(tables)));
  if (suspect.length === 0) return;
  // A table that is wrongly described has its own finding, and would make sound ones look bold.
  const misfits = misfitsIn(sources, usualLeeway);
  for (const [profile, tables] of suspect) {
    const sound = tables.filter((table) => !misfits.has(table) && !doubtedHeader(table, sources));
    for (const table of leadersOf(sound).filter(isOver(sound))) yield [profile, table, sound];
  }
}

export const overrated = defineRule({
  id: "cross/overrated",
  scope: "sources",
  severity: "warning",
  summary: "A table rates a belt far higher than the other sources of its profile.",
  description:
    "A table that typically gives more than `mostFactor` times the middle one of the other sources, at one width, " +
    "is for a much stronger belt, or has the wrong width, unit, profile or file. Only a person can tell which, so " +
    "it needs an `accept` with a reason. `check --suggest` drafts one that pins the width, the unit and five " +
    "ratings, and so goes stale when they change. Of a source's widths, the first speaks for all.",
  options: { mostFactor: 2 },
  *check(sources, { mostFactor }) {
    const reported = new Set<RatingTable>();
    for (const [profile, table, rivals] of overratedIn(sources, mostFactor)) {
      if (reported.has(table)) continue;
      reported.add(table);
      const { ratio, against } = standingOf(table, rivals);
      const names = listOf(against.map((other) => sourceNameOf(sources, other)));
      const message =
        `${nameOf(table)}: at one width, it typically rates ${profile} ${roughly(ratio, 2)} times as high as ${names}. ` +
        "Look at its width, unit, profile and file; if the belt is that much stronger, accept this and say why.";
      yield { at: table.width!, table, profile, message, blames: [blameOf(table)] };
    }
  },
});
