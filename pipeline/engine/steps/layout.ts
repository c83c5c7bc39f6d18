import { defaults, meetsRatio, type Teeth } from "../duty.js";
import { approximateCentreDistanceMm, beltLengthMm, centreDistanceMm, spanMm } from "../geometry.js";
import { teethInMesh, touchingCentreMm, wrapDegrees, type Pulleys } from "../geometry.js";
import { show, type Refusal } from "../result.js";
import { hold, type Sheet } from "../sheet.js";
import { constant, type Stage } from "../work.js";

/** A belt must be longer than the one that makes its pulleys touch. */
export function checkFit(drive: Teeth & Pulleys & { beltLengthMm: number }, sheet?: Sheet): Refusal | undefined {
  const { beltTeeth, beltLengthMm: lengthMm } = drive;
  const touchingMm = touchingCentreMm(drive);
  const goesRound = lengthMm > Math.PI * drive.largeDiameterMm * (1 + 1e-12);
  return hold(sheet, {
    name: "fit",
    code: goesRound ? "pulleys-overlap" : "belt-too-short",
    value: lengthMm,
    least: beltLengthMm(drive, touchingMm) * (1 + 1e-12),
    unit: "mm",
    words(passes) {
      const belt = `belt of ${beltTeeth} teeth (${show(lengthMm)} mm)`;
      if (!goesRound) return `A ${belt} is too short to go round the pulleys.`;
      const apart = `${show(centreDistanceMm(drive, lengthMm) ?? 0)} mm apart, and they need more than ${show(touchingMm)} mm`;
      return passes ? `The pulleys are ${apart}.` : `The pulleys overlap: a ${belt} sets them ${apart}.`;
    },
  });
}

/** Finds the centre distance of the chosen belt, and takes wrap and span there. */
export const place: Stage = ({ figures, sheet }) => {
  const misfit = checkFit(figures, sheet);
  if (misfit) return misfit;
  const centreMm = centreDistanceMm(figures, figures.beltLengthMm) ?? NaN;
  figures.centreDistanceMm = centreMm;
  figures.approximateCentreDistanceMm = approximateCentreDistanceMm(figures, figures.beltLengthMm);
  figures.wrapDegrees = wrapDegrees(figures, centreMm);
  figures.spanMm = spanMm(figures, centreMm);
  return undefined;
};

export const showLayout: Stage = ({ duty, figures, sheet }) => {
  if (!sheet) return;
  if (duty.ratio !== undefined && !meetsRatio(duty, figures)) {
    sheet.warn(`The given pulleys make ratio ${show(figures.ratio)}, not the ${show(duty.ratio)} that was asked for.`);
  }
  const { centreMm = NaN } = duty;
  if (Math.abs(figures.centreDistanceMm / centreMm - 1) > defaults.centreTolerancePercent / 100 + 1e-9) {
    sheet.warn(`The belt sets the pulleys ${show(figures.centreDistanceMm)} mm apart, far from ${show(centreMm)} mm.`);
  }
  const mm = (name: string, symbol: string, value: number, formula: string): void =>
    sheet.add({ name, symbol, value, unit: "mm", formula });
  const { pitchMm, smallTeeth, largeTeeth, beltTeeth } = figures;
  mm("Small pitch diameter", "d", figures.smallDiameterMm, `${smallTeeth} teeth × ${pitchMm} mm / π`);
  mm("Large pitch diameter", "D", figures.largeDiameterMm, `${largeTeeth} teeth × ${pitchMm} mm / π`);
  mm("Belt length", "L", figures.beltLengthMm, `${beltTeeth} teeth × ${pitchMm} mm`);
  mm(
    "Centre distance",
    "a",
    figures.centreDistanceMm,
    "exact: L = 2a cos φ + π (D + d) / 2 + φ (D − d), sin φ = (D − d) / 2a",
  );
  mm(
    "Approximate centre",
    "a′",
    figures.approximateCentreDistanceMm,
    "M + √(M² − (D − d)² / 8), M = L / 4 − π (D + d) / 8",
  );
  sheet.add({ name: "Wrap", symbol: "θ", value: figures.wrapDegrees, unit: "°", formula: "180° − 2φ" });
  sheet.add({ name: "Belt speed", symbol: "v", value: figures.beltSpeedMs, unit: "m/s", formula: "π d n / 60 000" });
};

/** Whole teeth on the exact wrap, or fewer where the source's own formula counts fewer. */
export const countMesh: Stage = ({ belt, figures, sheet }) => {
  const { smallTeeth, smallDiameterMm, largeDiameterMm } = figures;
  const step = belt.steps["mesh-count"];
  const divisor = step && constant(step, "divisor");
  const exact = figures.wrapDegrees / 360;
  const share = divisor
    ? Math.min(exact, 0.5 - (largeDiameterMm - smallDiameterMm) / (divisor * figures.centreDistanceMm))
    : exact;
  figures.teethInMesh = teethInMesh(smallTeeth, 360 * share);
  sheet?.add({
    name: "Teeth in mesh",
    symbol: "Zm",
    value: figures.teethInMesh,
    formula: `whole part of ${share < exact ? `Z1 (0.5 − (D − d) / ${divisor}a)` : "Z1 θ / 360°"}`,
    clause: share < exact ? step?.clause : undefined,
  });
};
