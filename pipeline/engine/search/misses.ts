import { own, type Dataset } from "../dataset.js";
import type { Rejection } from "../drive.js";
import type { Duty, PulleyTeeth } from "../duty.js";
import { refuse, show, type Refusal, type RefusalCode } from "../result.js";

export interface Miss {
  readonly pair: PulleyTeeth;
  readonly refusal: Refusal;
}

/** From the refusal that says least about a drive to the nearest miss. */
const closeness: readonly RefusalCode[] = [
  "no-method",
  "not-offered",
  "ratio",
  "diameter",
  "belt-too-short",
  "pulleys-overlap",
  "no-belt",
  "not-listed",
  "too-few-teeth",
  "outside-table",
  "blank",
  "withheld",
  "over-speed",
  "too-few-in-mesh",
  "no-width",
];

/** Larger pulleys come closer to enough teeth and enough power, and no closer to anything else. */
const growing: readonly RefusalCode[] = ["no-width", "too-few-teeth"];

function lead({ widthMm, maxWidthMm }: Duty, code: RefusalCode): string {
  if (code !== "no-width") return "";
  if (widthMm !== undefined) return "The width is not enough. ";
  return `No width${maxWidthMm === undefined ? "" : ` within ${show(maxWidthMm)} mm`} is enough. `;
}

/** The nearest miss of one profile, and what stops the next larger pulleys. */
export function nearestMiss(duty: Duty, tried: readonly Miss[]): Refusal {
  const misses = tried.slice().sort((a, b) => a.pair.smallTeeth - b.pair.smallTeeth);
  const rank = ({ refusal }: Miss): number => closeness.indexOf(refusal.code);
  const nearest = misses.reduce((best, miss) =>
    rank(miss) > rank(best) || (rank(miss) === rank(best) && growing.indexOf(miss.refusal.code) >= 0) ? miss : best,
  );
  const { code, reason } = nearest.refusal;
  // What stops several pairs in the same words has nothing to do with the pulleys.
  const isGeneral = (miss: Miss): boolean =>
    miss.pair.smallTeeth !== nearest.pair.smallTeeth && miss.refusal.code === code && miss.refusal.reason === reason;
  if (code === "not-listed" || (growing.indexOf(code) < 0 && misses.some(isGeneral))) return refuse(code, reason);
  const next = growing.indexOf(code) >= 0 && misses.find(({ pair }) => pair.smallTeeth > nearest.pair.smallTeeth);
  const said = (next ? [nearest, next] : [nearest]).map(
    ({ pair, refusal }) => `With ${pair.smallTeeth} and ${pair.largeTeeth} teeth: ${refusal.reason}`,
  );
  return refuse(code, lead(duty, code) + said.join(" "));
}

/** The closest first. The largest pitch comes closest to carrying a load, and the smallest to fitting a space or a speed. */
export function byCloseness(dataset: Dataset, rejections: readonly Rejection[]): Rejection[] {
  const bySize = ({ profile = "", code }: Rejection): number =>
    (own(dataset.profiles, profile)?.pitchMm ?? 0) * (code === "no-width" ? -1 : 1);
  return rejections
    .slice()
    .sort((a, b) => closeness.indexOf(b.code) - closeness.indexOf(a.code) || bySize(a) - bySize(b));
}
