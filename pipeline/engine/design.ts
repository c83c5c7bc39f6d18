import { findBelt, type Belt } from "./belt.js";
import { checkDiameters, chooseBelt, pulleyPairs, pulleysOf, ratioError, type PulleyTeeth } from "./candidates.js";
import { assumptionsOf, checkDuty } from "./check-duty.js";
import { own, type Dataset } from "./dataset.js";
import type { Design, DesignResult, Figures, Rejection } from "./drive.js";
import { defaults, type Duty, type Names } from "./duty.js";
import { detail, size } from "./evaluate.js";
import { isRated } from "./rating.js";
import { refuse, tidy, type Refusal, type RefusalCode, type Step } from "./result.js";
import { serviceFactorOf } from "./steps/service-factor.js";
import { Sheet, type Memo } from "./work.js";

const ranking =
  "First the drives with full mesh and a belt no wider than the small pulley's diameter; " +
  "then by the least volume of the two pulleys; then by the closest ratio; then by the greatest margin.";

function isAwkward({ meshFactor, widthMm, smallDiameterMm }: Figures): boolean {
  return meshFactor < 1 || widthMm > smallDiameterMm;
}

function compare(duty: Duty, a: Figures, b: Figures): number {
  const volume = (drive: Figures): number =>
    tidy((drive.smallDiameterMm ** 2 + drive.largeDiameterMm ** 2) * drive.widthMm);
  return (
    Number(isAwkward(a)) - Number(isAwkward(b)) ||
    volume(a) - volume(b) ||
    ratioError(duty, a) - ratioError(duty, b) ||
    b.ratedPowerKw / b.designPowerKw - a.ratedPowerKw / a.designPowerKw
  );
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

function tryPair(belt: Belt, duty: Duty, pair: PulleyTeeth, memo: Memo): ReturnType<typeof size> {
  const pulleys = pulleysOf(belt, pair);
  const beltTeeth = checkDiameters(duty, pulleys) ?? chooseBelt(belt, duty, pulleys);
  if (typeof beltTeeth !== "number") return beltTeeth;
  return size(belt, duty, { smallTeeth: pair.smallTeeth, largeTeeth: pair.largeTeeth, beltTeeth }, memo);
}

/** The nearest miss, and what stops the next larger pulleys. Misses come in order of size. */
function explain(misses: readonly { pair: PulleyTeeth; refusal: Refusal }[]): Refusal {
  const rank = ({ refusal }: (typeof misses)[number]): number => closeness.indexOf(refusal.code);
  // Larger pulleys come closer to enough teeth and enough power, and no closer to anything else.
  const growing: readonly RefusalCode[] = ["no-width", "too-few-teeth"];
  const nearest = misses.reduce((best, miss) =>
    rank(miss) > rank(best) || (rank(miss) === rank(best) && growing.indexOf(miss.refusal.code) >= 0) ? miss : best,
  );
  const { code } = nearest.refusal;
  // A machine or driver that is not listed has nothing to do with the pulleys.
  if (code === "not-listed") return nearest.refusal;
  const next = growing.indexOf(code) >= 0 ? misses[misses.indexOf(nearest) + 1] : undefined;
  const said = (next ? [nearest, next] : [nearest]).map(
    ({ pair, refusal }) => `With ${pair.smallTeeth} and ${pair.largeTeeth} teeth: ${refusal.reason}`,
  );
  return refuse(code, said.join(" "));
}

function designBelt(belt: Belt, duty: Duty): Design[] | Refusal {
  if (!belt.steps["width-table"] && !belt.steps["width-law"]) {
    return refuse("no-method", `${belt.source.name} declares no way to choose a width of ${belt.profile}.`);
  }
  const pairs = pulleyPairs(belt, duty);
  if (!Array.isArray(pairs)) return pairs;
  const drives: Figures[] = [];
  const misses: { pair: PulleyTeeth; refusal: Refusal }[] = [];
  const { perProfile = 1 } = duty;
  const memo: Memo = {};
  const isUnbeatable = (drive: Figures): boolean => !isAwkward(drive) && drive.widthMm === memo.widths?.[0]?.widthMm;
  for (const pair of pairs) {
    // Pairs come in order of size, and larger pulleys cannot outrank a sound drive of the narrowest width.
    if (drives.filter(isUnbeatable).length >= perProfile) break;
    const result = tryPair(belt, duty, pair, memo);
    if (result.ok) drives.push(result.figures);
    else misses.push({ pair, refusal: result });
  }
  if (drives.length === 0) return explain(misses);
  drives.sort((a, b) => compare(duty, a, b));
  return drives.slice(0, perProfile).map((drive) => detail(belt, duty, drive));
}

/** Tries every rated profile of every source, each by its source's own method. */
export function design(dataset: Dataset, duty: Duty): DesignResult {
  const invalid = checkDuty(dataset, duty);
  if (invalid) return { ...invalid, designs: [], rejections: [], assumptions: [], ranking };

  const designs: Design[] = [];
  const rejections: Rejection[] = [];
  for (const source of duty.source === undefined ? Object.keys(dataset.sources) : [duty.source]) {
    const { name = source, method = [] } = own(dataset.sources, source) ?? {};
    const belts = (duty.profile === undefined ? Object.keys(dataset.profiles) : [duty.profile])
      .map((profile) => findBelt(dataset, source, profile))
      .filter((belt): belt is Belt => belt.ok && isRated(belt));
    if (belts.length === 0) {
      rejections.push({
        source,
        code: "not-offered",
        reason: `${name} has no rating for ${duty.profile ?? "any profile"}.`,
      });
    } else if (method.length === 0) {
      rejections.push({ source, code: "no-method", reason: `${name} gives ratings but declares no design method.` });
    } else {
      for (const belt of belts) {
        const result = designBelt(belt, duty);
        if (Array.isArray(result)) designs.push(...result);
        else rejections.push({ source, profile: belt.profile, code: result.code, reason: result.reason });
      }
    }
  }
  designs.sort((a, b) => compare(duty, a, b));
  // The largest pitch comes closest to carrying a load, and the smallest to fitting a space or a speed.
  const bySize = ({ profile = "", code }: Rejection): number =>
    (own(dataset.profiles, profile)?.pitchMm ?? 0) * (code === "no-width" ? -1 : 1);
  rejections.sort((a, b) => closeness.indexOf(b.code) - closeness.indexOf(a.code) || bySize(a) - bySize(b));

  const search = { designs, rejections, assumptions: assumptionsOf(duty), ranking };
  if (designs.length > 0) return { ok: true, ...search };
  const [nearest] = rejections;
  if (!nearest) return { ...refuse("not-offered", "The dataset has no source."), ...search };
  const name = nearest.profile === undefined ? "" : `${nearest.source} ${nearest.profile}: `;
  return { ...refuse(nearest.code, `No drive fits. ${name}${nearest.reason}`), ...search };
}

type ServiceFields = "rpm" | "ratio" | "speedUp" | "machine" | "driver" | "hoursPerDay" | "hoursPerYear";
export type ServiceQuery<N extends Names = Names> = Pick<
  Duty<N>,
  ServiceFields | "startsPerDay" | "peakPercent" | "motorKw" | "idlers"
> & { readonly source: N["source"]; readonly profile: N["profile"] };

export type ServiceResult = { readonly ok: true; readonly value: number; readonly steps: readonly Step[] } | Refusal;

/** One source's service factor, also for a profile whose rating table is lost. */
export function serviceFactor(dataset: Dataset, query: ServiceQuery): ServiceResult {
  const belt = checkDuty(dataset, { ...query, powerKw: 1 }) ?? findBelt(dataset, query.source, query.profile);
  if (!belt.ok) return belt;
  const sheet = new Sheet(belt);
  const value = serviceFactorOf(belt, query, query.ratio ?? defaults.ratio, sheet);
  return typeof value === "number" ? { ok: true, value, steps: sheet.steps } : value;
}
