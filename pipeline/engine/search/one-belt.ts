import type { Belt } from "../belt.js";
import type { Figures } from "../drive.js";
import type { Duty, PulleyTeeth } from "../duty.js";
import { size } from "../evaluate.js";
import { pulleysOf } from "../geometry.js";
import { refuse, show, type Refusal } from "../result.js";
import { withStock } from "../sizes.js";
import { checkDiameters } from "../steps/limits.js";
import { widthAt, widthsOf, type Width } from "../widths.js";
import type { Memo } from "../work.js";
import { beltsFor } from "./belts.js";
import { nearestMiss, type Miss } from "./misses.js";
import { pulleyPairs } from "./pairs.js";
import { bestRank, compare, rankOf, sizeGrade, type Rank } from "./rank.js";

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

/** The best drives of one source and profile, one for each small pulley; or why there is none. */
export function searchBelt(belt: Belt, duty: Duty): Candidate[] | Refusal {
  const { pitchMm } = belt;
  const { perProfile = 1 } = duty;
  const widths = widthsFor(belt, duty);
  if (!Array.isArray(widths)) return widths;
  const sizes = withStock(duty.sizes === "any" ? {} : belt.sizes, duty, pitchMm);
  const pairs = pulleyPairs(belt, duty, sizes.pulleys);
  if (!Array.isArray(pairs)) return pairs;

  const memo: Memo = new Map();
  const kept: Candidate[] = [];
  const misses: Miss[] = [];
  const gradeOf = (pair: PulleyTeeth, beltTeeth?: number): number =>
    duty.sizes === "any" ? 0 : sizeGrade(sizes, pair, beltTeeth);

  function keep(candidate: Candidate): void {
    const rival = kept.find(({ figures }) => figures.smallTeeth === candidate.figures.smallTeeth);
    // The closest ratio came first, and a smaller large pulley is no reason to leave it.
    if (rival && compare(candidate.rank.slice(0, 3), rival.rank.slice(0, 3)) >= 0) return;
    kept[rival ? kept.indexOf(rival) : kept.length] = candidate;
    kept.sort((a, b) => compare(a.rank, b.rank));
  }

  for (const pair of pairs) {
    const pulleys = pulleysOf(pair, pitchMm);
    const last = kept[perProfile - 1];
    if (last && compare(bestRank(pulleys, widths[0]?.widthMm ?? 0, gradeOf(pair)), last.rank) > 0) continue;
    const belts = checkDiameters(duty, pulleys) ?? beltsFor(pitchMm, duty, pulleys, sizes.belts);
    if (!Array.isArray(belts)) {
      misses.push({ pair, refusal: belts });
      continue;
    }
    for (const beltTeeth of belts) {
      const sized = size(
        belt,
        duty,
        { smallTeeth: pair.smallTeeth, largeTeeth: pair.largeTeeth, beltTeeth },
        widths,
        memo,
      );
      if (sized.ok) {
        keep({
          belt,
          figures: sized.figures,
          rank: rankOf(duty, sized.figures, sized.isDoubted, gradeOf(pair, beltTeeth)),
        });
        break;
      }
      misses.push({ pair, refusal: sized });
    }
  }
  return kept.length > 0 ? kept.slice(0, perProfile) : nearestMiss(duty, misses);
}
