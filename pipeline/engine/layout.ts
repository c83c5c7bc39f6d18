import type { Dataset } from "./dataset.js";
import type { Duty, Names, PulleyTeeth } from "./duty.js";
import { beltLengthMm, beltSpeedMs, centreDistanceMm, pulleysOf, spanFrequencyHz, spanMm } from "./geometry.js";
import { teethInMesh, touchingCentreMm, wrapDegrees, type Pulleys } from "./geometry.js";
import { checkFields } from "./input/check-duty.js";
import { findProfile } from "./naming.js";
import { refuse, tidy, type Refusal } from "./result.js";
import { nearestBelt } from "./search/belts.js";
import { around, availability, sizesOf, withStock, type Availability } from "./sizes.js";
import { checkFit } from "./steps/layout.js";

type Optional = "beltTeeth" | "centreMm" | "source" | "stockLengthsMm" | "rpm" | "tensionN" | "beltMassKgPerM";

/** Give one of `beltTeeth` and `centreMm`. A source brings its own stock list. */
export interface GeometryQuery<N extends Names = Names> extends PulleyTeeth, Partial<Pick<Duty<N>, Optional>> {
  readonly profile: N["profile"];
}

export interface BeltFit {
  readonly beltTeeth: number;
  readonly beltLengthMm: number;
  readonly centreDistanceMm: number;
}

export interface Geometry<N extends Names = Names> extends PulleyTeeth, Pulleys, BeltFit {
  readonly ok: true;
  readonly profile: N["profile"];
  readonly pitchMm: number;
  readonly ratio: number;
  readonly wrapDegrees: number;
  readonly teethInMesh: number;
  readonly spanMm: number;
  /** The pitch length at exactly the centre distance that was asked for. */
  readonly exactLengthMm?: number;
  readonly beltSpeedMs?: number;
  readonly spanFrequencyHz?: number;
  readonly sizes: Availability;
  /** The next shorter and the next longer that fit, and the belt itself if it is sold. Empty where there is no list. */
  readonly nearestSoldBelts: readonly BeltFit[];
}

function queryFault({ beltTeeth, centreMm, tensionN, beltMassKgPerM }: GeometryQuery): Refusal | undefined {
  if ((beltTeeth === undefined) === (centreMm === undefined)) {
    return refuse("invalid-input", "Give either the belt's teeth or the centre distance.");
  }
  if ((tensionN === undefined) === (beltMassKgPerM === undefined)) return undefined;
  return refuse("invalid-input", "A span frequency needs both the tension and the belt's mass.");
}

/** Lays out two pulleys and a belt, with no load and no rating. A centre distance gets the nearest whole-tooth belt. */
export function geometry(dataset: Dataset, query: GeometryQuery): Geometry | Refusal {
  const invalid = checkFields(dataset, query, ["profile", "smallTeeth", "largeTeeth"]) ?? queryFault(query);
  const found = invalid ?? findProfile(dataset, query.profile);
  if (!found.ok) return found;
  const { smallTeeth, largeTeeth, centreMm, rpm, tensionN, beltMassKgPerM } = query;
  const { pitchMm } = found.data;
  const pulleys = pulleysOf(query, pitchMm);
  const fitOf = (beltTeeth: number): BeltFit => ({
    beltTeeth,
    beltLengthMm: tidy(beltTeeth * pitchMm),
    centreDistanceMm: centreDistanceMm(pulleys, tidy(beltTeeth * pitchMm)) ?? 0,
  });

  const beltTeeth =
    query.beltTeeth ?? nearestBelt(pitchMm, pulleys, { minMm: 0, maxMm: Infinity, targetMm: centreMm ?? 0 });
  if (typeof beltTeeth !== "number") return beltTeeth;
  const drive = { smallTeeth, largeTeeth, ...pulleys, ...fitOf(beltTeeth) };
  const misfit = checkFit(drive);
  if (misfit) return refuse(misfit.code, misfit.reason);

  const sizes = withStock(sizesOf(found.data, query.source), query, pitchMm);
  const sold = sizes.belts ?? [];
  const near = new Set(around(sold, beltTeeth - 1).concat(around(sold, beltTeeth)));
  const wrap = wrapDegrees(pulleys, drive.centreDistanceMm);
  const span = spanMm(pulleys, drive.centreDistanceMm);
  return {
    ok: true,
    profile: found.profile,
    pitchMm,
    ...drive,
    ratio: largeTeeth / smallTeeth,
    wrapDegrees: wrap,
    teethInMesh: teethInMesh(smallTeeth, wrap),
    spanMm: span,
    ...(centreMm ? { exactLengthMm: beltLengthMm(pulleys, centreMm) } : {}),
    ...(rpm ? { beltSpeedMs: beltSpeedMs(smallTeeth, pitchMm, rpm) } : {}),
    ...(tensionN && beltMassKgPerM ? { spanFrequencyHz: spanFrequencyHz(span, tensionN, beltMassKgPerM) } : {}),
    sizes: availability(sizes, drive),
    nearestSoldBelts: Array.from(near, fitOf).filter((fit) => fit.centreDistanceMm > touchingCentreMm(pulleys)),
  };
}
