import { own, type Dataset } from "../dataset.js";
import type { Rejection } from "../drive.js";
import type { Duty, PulleyTeeth } from "../duty.js";
import { refuse, show, type Refusal, type RefusalCode } from "../result.js";
import { Shortfall } from "../sheet.js";

export interface Miss {
  readonly pair: PulleyTeeth;
  readonly refusal: Refusal;
}

export type NearMiss = Refusal & Pick<Rejection, "margin">;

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

/** What stops two small pulleys in the same words has nothing to do with the pulleys. */
function isAlike(a: Miss, b: Miss): boolean {
  const [one, other] = [a.refusal, b.refusal];
  const isLimit = one instanceof Shortfall || one.code !== other.code;
  return !isLimit && a.pair.smallTeeth !== b.pair.smallTeeth && one.reason === other.reason;
}

/** Whether weaker pulleys could add nothing: a drive failed only for its power, or the speed or service stops all. */
export function isExplained(misses: readonly Miss[]): boolean {
  const [before, last] = misses.slice(-2);
  const isGeneral =
    before && last && closeness.indexOf(last.refusal.code) > closeness.indexOf("no-belt") && isAlike(before, last);
  return isGeneral || misses.some(({ refusal }) => refusal.code === "no-width");
}

/** The nearest miss of one profile, and what stops the next larger pulleys. */
export function nearestMiss(duty: Duty, tried: readonly Miss[]): NearMiss {
  const misses = tried.slice().sort((a, b) => a.pair.smallTeeth - b.pair.smallTeeth);
  const marginOf = ({ refusal }: Miss): number =>
    refusal instanceof Shortfall && growing.indexOf(refusal.code) >= 0 ? refusal.margin : 0;
  const rank = (miss: Miss): number => closeness.indexOf(miss.refusal.code) + marginOf(miss) / 2;
  const nearest = misses.reduce((best, miss) => (rank(miss) > rank(best) ? miss : best));
  const { code, reason } = nearest.refusal;
  if (code === "not-listed" || misses.some((miss) => isAlike(nearest, miss))) return refuse(code, reason);
  const next =
    growing.indexOf(code) >= 0 &&
    misses.find(({ pair, refusal }) => pair.smallTeeth > nearest.pair.smallTeeth && refusal.code !== code);
  const said = (next ? [nearest, next] : [nearest]).map(
    ({ pair, refusal }) => `With ${pair.smallTeeth} and ${pair.largeTeeth} teeth: ${refusal.reason}`,
  );
  return {
    ...refuse(code, lead(duty, code) + said.join(" ")),
    margin: code === "no-width" ? marginOf(nearest) : undefined,
  };
}

/** The closest first: the strongest of those too weak, and of the rest the finest pitch, which best fits a space or a speed. */
export function byCloseness(dataset: Dataset, rejections: readonly Rejection[]): Rejection[] {
  const pitchOf = ({ profile = "" }: Rejection): number => own(dataset.profiles, profile)?.pitchMm ?? 0;
  return rejections
    .slice()
    .sort(
      (a, b) =>
        closeness.indexOf(b.code) - closeness.indexOf(a.code) ||
        (b.margin ?? 0) - (a.margin ?? 0) ||
        pitchOf(a) - pitchOf(b),
    );
}
