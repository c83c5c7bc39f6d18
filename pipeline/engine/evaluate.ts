import type { Belt } from "./belt.js";
import type { StepName } from "./dataset.js";
import type { Design, Figures } from "./drive.js";
import type { Duty } from "./duty.js";
import { beltSpeedMs, pitchDiameterMm } from "./geometry.js";
import { tidy, type Refusal } from "./result.js";
import { baseRating, formulaRating, lengthFactor, meshFormula, meshTable } from "./steps/capacity.js";
import { beltMass, takeUp, tolerances } from "./steps/fitting.js";
import * as forces from "./steps/forces.js";
import { countMesh, loadOf, place, showLayout, showLoad } from "./steps/layout.js";
import { beltSpeed, minimumTeeth, speedWarning } from "./steps/limits.js";
import { designPower } from "./steps/service-factor.js";
import { widthEstimate, widthLaw, widthTable } from "./steps/width.js";
import { Sheet, type Memo, type MethodStage, type Stage, type Work } from "./work.js";

export interface Teeth {
  readonly smallTeeth: number;
  readonly largeTeeth: number;
  readonly beltTeeth: number;
}

function declared(name: StepName, stage: MethodStage): Stage {
  return (work) => {
    const step = work.belt.steps[name];
    return step && stage(work, step);
  };
}

/** What decides whether a drive works, in the order that each stage needs the one before. */
const sizing: readonly Stage[] = [
  place,
  showLoad,
  designPower,
  showLayout,
  minimumTeeth,
  declared("speed-limit", beltSpeed),
  countMesh,
  declared("mesh-table", meshTable),
  declared("mesh-formula", meshFormula),
  baseRating,
  declared("formula-rating", formulaRating),
  declared("length-factor", lengthFactor),
  declared("width-estimate", widthEstimate),
  declared("width-table", widthTable),
  declared("width-law", widthLaw),
];

/** What it takes to build a drive that works. None of these refuses. */
const detailing: readonly Stage[] = [
  declared("speed-warning", speedWarning),
  declared("take-up", takeUp),
  declared("installation-tension", forces.installationTension),
  declared("deflection", forces.deflection),
  declared("deflection-force", forces.deflectionForce),
  declared("static-shaft-load", forces.staticShaftLoad),
  declared("span-tensions", forces.spanTensions),
  declared("belt-pull", forces.beltPull),
  declared("belt-mass", beltMass),
  declared("tolerances", tolerances),
];

function start({ pitchMm }: Belt, duty: Duty, { smallTeeth, largeTeeth, beltTeeth }: Teeth): Work["figures"] {
  const { powerKw, torqueNm } = loadOf(duty);
  return {
    pitchMm,
    smallTeeth,
    largeTeeth,
    smallDiameterMm: pitchDiameterMm(smallTeeth, pitchMm),
    largeDiameterMm: pitchDiameterMm(largeTeeth, pitchMm),
    ratio: largeTeeth / smallTeeth,
    largeRpm: (duty.rpm * smallTeeth) / largeTeeth,
    beltTeeth,
    beltLengthMm: tidy(beltTeeth * pitchMm),
    centreDistanceMm: 0,
    approximateCentreDistanceMm: 0,
    wrapDegrees: 0,
    spanMm: 0,
    teethInMesh: 0,
    beltSpeedMs: beltSpeedMs(smallTeeth, pitchMm, duty.rpm),
    powerKw,
    torqueNm,
    serviceFactor: 0,
    designPowerKw: 0,
    basePowerKw: 0,
    referenceWidthMm: 0,
    meshFactor: 1,
    lengthFactor: 1,
    widthFactor: 0,
    widthMm: 0,
    ratedPowerKw: 0,
  };
}

/** Sizes one drive, without the words. */
export function size(
  belt: Belt,
  duty: Duty,
  teeth: Teeth,
  memo: Memo,
): { readonly ok: true; readonly figures: Figures } | Refusal {
  const work = { belt, duty, figures: start(belt, duty, teeth), memo };
  for (const stage of sizing) {
    const refusal = stage(work);
    if (refusal) return refusal;
  }
  return { ok: true, figures: work.figures };
}

/** Writes out a drive that `size` has passed. */
export function detail(belt: Belt, duty: Duty, teeth: Teeth): Design {
  const sheet = new Sheet(belt);
  const work = { belt, duty, figures: start(belt, duty, teeth), memo: {}, sheet };
  for (const stage of sizing.concat(detailing)) stage(work);
  const { steps, warnings } = sheet;
  const usesCorrection = steps.some(({ citations }) => citations.some(({ corrections }) => corrections.length > 0));
  return { source: belt.sourceId, profile: belt.profile, ...work.figures, usesCorrection, warnings, steps };
}
