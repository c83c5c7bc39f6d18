import type { Belt } from "../belt.js";
import type { Figures } from "../drive.js";
import type { Duty, PulleyTeeth } from "../duty.js";
import { size } from "../evaluate.js";
import { pulleysOf } from "../geometry.js";
import { refuse, show, type Refusal } from "../result.js";
import { withStock } from "../sizes.js";
import { checkDiameters } from "../steps/limits.js";
import { isUncommon, tradeWidthsOf, widthAt, widthsOf, type Width } from "../widths.js";
import type { Memo } from "../memo.js";
import { beltsFor } from "./belts.js";
import { leastWidths } from "./bound.js";
import { isExplained, nearestMiss, type Miss, type NearMiss } from "./misses.js";
import { pulleyPairs } from "./pairs.js";
import { bestRank, compare, kindOf, rankOf, sizeGrade, type Rank } from "./rank.js";

export interface Candidate {
  readonly belt: Belt;
  readonly figures: Figures;
  readonly rank: Rank;
}

function widthsFor(belt: Belt, { widthMm, maxWidthMm = Infinity, ratingBy }: Duty): Width[] | Refusal {
  const found = widthMm === undefined ? widthsOf(belt, ratingBy) : widthAt(belt, widthMm, ratingBy);
  if (!Array.isArray(found) && !found.ok) return found;
  const widths = ([] as Width[]).concat(found).filter((width) => width.widthMm <= maxWidthMm);
  if (widths.length > 0) return widths;
  return refuse("no-width", `The source gives no width of ${belt.profile} within ${show(maxWidthMm)} mm.`);
}

/** A pair of pulleys, and the best that a drive on it could rank. */
interface Prospect {
  readonly pair: PulleyTeeth;
  readonly hope: Rank;
}

/** The best drives of some prospects, one for each small pulley. Those that cannot make it are never tried. */
function bestOf(
  prospects: readonly Prospect[],
  most: number,
  attempt: (pair: PulleyTeeth) => Candidate | undefined,
): Candidate[] {
  const kept: Candidate[] = [];
  const seen = new Set<number>();
  for (const { pair, hope } of prospects.slice().sort((a, b) => compare(a.hope, b.hope))) {
    const last = kept[most - 1];
    if (last && compare(hope, last.rank) > 0) break;
    if (seen.has(pair.smallTeeth)) continue;
    seen.add(pair.smallTeeth);
    let best: Candidate | undefined;
    for (const other of prospects.filter((one) => one.pair.smallTeeth === pair.smallTeeth)) {
      // The closest ratio comes first, and a smaller large pulley is no reason to leave it.
      if (best && compare(kindOf(other.hope), kindOf(best.rank)) >= 0) continue;
      const found = attempt(other.pair);
      if (found && (!best || compare(kindOf(found.rank), kindOf(best.rank)) < 0)) best = found;
    }
    if (best) kept.push(best);
    kept.sort((a, b) => compare(a.rank, b.rank));
  }
  return kept.slice(0, most);
}

/** The best drives of one source and profile; or why there is none, if that is asked for. */
export function searchBelt(belt: Belt, duty: Duty): Candidate[] | (() => NearMiss) {
  const { pitchMm } = belt;
  const isFree = duty.sizes === "any";
  const widths = widthsFor(belt, duty);
  if (!Array.isArray(widths)) return () => widths;
  const sizes = withStock(isFree ? {} : belt.sizes, duty, pitchMm);
  const pairs = pulleyPairs(belt, duty, sizes.pulleys);
  if (!Array.isArray(pairs)) return () => pairs;

  const memo: Memo = new Map();
  const misses: Miss[] = [];
  const gradeOf = (pair: PulleyTeeth, beltTeeth?: number): number => (isFree ? 0 : sizeGrade(sizes, pair, beltTeeth));
  const attempt = (pair: PulleyTeeth): Candidate | undefined => {
    const { smallTeeth, largeTeeth } = pair;
    const pulleys = pulleysOf(pair, pitchMm);
    const belts = checkDiameters(duty, pulleys) ?? beltsFor(pitchMm, duty, pulleys, sizes.belts);
    if (!Array.isArray(belts)) return void misses.push({ pair, refusal: belts });
    for (const beltTeeth of belts) {
      const sized = size(belt, duty, { smallTeeth, largeTeeth, beltTeeth }, widths, memo);
      if (!sized.ok) {
        misses.push({ pair, refusal: sized });
        continue;
      }
      const common = isFree ? [] : tradeWidthsOf(belt);
      const rank = rankOf(duty, sized, gradeOf(pair, beltTeeth), isUncommon(common, sized.figures.widthMm));
      return { belt, figures: sized.figures, rank };
    }
    return undefined;
  };

  const leastWidth = leastWidths(belt, duty, pairs, widths);
  const prospects: Prospect[] = [];
  const hopeless: PulleyTeeth[] = [];
  for (const pair of pairs) {
    const widthMm = leastWidth(pair.smallTeeth);
    if (widthMm === Infinity) hopeless.push(pair);
    else prospects.push({ pair, hope: bestRank(pulleysOf(pair, pitchMm), widthMm, gradeOf(pair)) });
  }
  const found = bestOf(prospects, duty.perProfile ?? 1, attempt);
  if (found.length > 0) return found;
  return () => {
    // The largest pulleys that fail only for their power are the nearest miss.
    for (const pair of hopeless.sort((a, b) => b.smallTeeth - a.smallTeeth)) {
      if (isExplained(misses)) break;
      attempt(pair);
    }
    return nearestMiss(duty, misses);
  };
}
