import { meetsRatio } from "../candidates.js";
import type { Duty } from "../duty.js";
import { approximateCentreDistanceMm, centreDistanceMm, spanMm, touchingCentreMm, wrapDegrees } from "../geometry.js";
import { refuse, show } from "../result.js";
import { constant, type Stage } from "../work.js";

const radiansPerSecond = (rpm: number): number => (rpm * Math.PI) / 30;

/** The load at the small pulley, however the duty gives it. */
export function loadOf(duty: Duty): { powerKw: number; torqueNm: number } {
  const { rpm, powerKw, inertiaKgM2 = 0, rampSeconds = 1, rampFromRpm = 0 } = duty;
  if (powerKw !== undefined) return { powerKw, torqueNm: (1000 * powerKw) / radiansPerSecond(rpm) };
  const torqueNm = duty.torqueNm ?? (inertiaKgM2 * radiansPerSecond(Math.abs(rpm - rampFromRpm))) / rampSeconds;
  return { powerKw: (torqueNm * radiansPerSecond(rpm)) / 1000, torqueNm };
}

export const showLoad: Stage = ({ duty, figures: { powerKw, torqueNm }, sheet }) => {
  if (duty.inertiaKgM2 !== undefined) {
    sheet?.add({ name: "Torque", symbol: "T", value: torqueNm, unit: "N·m", formula: "J Δn / (9.55 t)" });
  }
  const formula = duty.powerKw === undefined ? "T n / 9550" : "as given";
  sheet?.add({ name: "Power", symbol: "P", value: powerKw, unit: "kW", formula });
};

/** Finds the centre distance of the chosen belt, and takes wrap and span there. */
export const place: Stage = ({ figures }) => {
  const centreMm = centreDistanceMm(figures, figures.beltLengthMm);
  const touchingMm = touchingCentreMm(figures);
  if (centreMm === undefined || centreMm <= touchingMm) {
    const belt = `${figures.beltTeeth} teeth (${show(figures.beltLengthMm)} mm)`;
    return centreMm === undefined
      ? refuse("belt-too-short", `A belt of ${belt} is too short to go round the pulleys.`)
      : refuse(
          "pulleys-overlap",
          `The pulleys overlap: a belt of ${belt} sets them ${show(centreMm)} mm apart, and they need more than ${show(touchingMm)} mm.`,
        );
  }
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
  figures.teethInMesh = Math.floor(smallTeeth * share + 1e-9);
  sheet?.add({
    name: "Teeth in mesh",
    symbol: "Zm",
    value: figures.teethInMesh,
    formula: `whole part of ${share < exact ? `Z1 (0.5 − (D − d) / ${divisor}a)` : "Z1 θ / 360°"}`,
    clause: share < exact ? step?.clause : undefined,
  });
};
