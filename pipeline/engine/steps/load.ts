import { peersOf, type Belt } from "../belt.js";
import { hasRamp, type Duty } from "../duty.js";
import { show, tidy, type Refusal } from "../result.js";
import type { Sheet } from "../sheet.js";
import type { Stage } from "../work.js";
import { ownFactor } from "./service-factor.js";

const radiansPerSecond = (rpm: number): number => (rpm * Math.PI) / 30;

/** The load at the small pulley, however the duty gives it. A ramp has one torque, so its top takes the most power. */
export function loadOf(duty: Duty): { rpm: number; powerKw: number; torqueNm: number } {
  const { powerKw, inertiaKgM2, rampSeconds = 1, rampFromRpm = 0 } = duty;
  const rpm = hasRamp(duty) ? Math.max(duty.rpm, rampFromRpm) : duty.rpm;
  if (powerKw !== undefined) return { rpm, powerKw, torqueNm: (1000 * powerKw) / radiansPerSecond(rpm) };
  const torqueNm =
    duty.torqueNm ?? ((inertiaKgM2 ?? 0) * radiansPerSecond(Math.abs(duty.rpm - rampFromRpm))) / rampSeconds;
  return { rpm, powerKw: (torqueNm * radiansPerSecond(rpm)) / 1000, torqueNm };
}

export const showLoad: Stage = ({ duty, figures: { powerKw, torqueNm, sizedAtRpm }, sheet }) => {
  if (!sheet) return;
  let formula = duty.powerKw === undefined ? "T n / 9550" : "as given";
  if (duty.inertiaKgM2 !== undefined) {
    sheet.add({ name: "Torque", symbol: "T", value: torqueNm, unit: "N·m", formula: "J Δn / (9.55 t)" });
  }
  if (hasRamp(duty)) formula += `, at the top of the ramp, ${show(sizedAtRpm)} rpm`;
  sheet.add({ name: "Power", symbol: "P", value: powerKw, unit: "kW", formula });
};

export interface Factor {
  readonly ok: true;
  readonly value: number;
  readonly isBorrowed?: boolean;
}

/** The duty's factor, or else the source's. For a driver that it does not list, no less than another source asks. */
export function factorAt(belt: Belt, duty: Duty, ratio: number, rpm: number, sheet?: Sheet): Factor | Refusal {
  if (duty.serviceFactor !== undefined) return { ok: true, value: duty.serviceFactor };
  const own = ownFactor(belt, duty, ratio, rpm, sheet);
  if (!own.ok || own.lacks.indexOf("driver") < 0) return own;
  let harshest: { value: number; peer?: Belt } = own;
  for (const peer of peersOf(belt)) {
    const other = ownFactor(peer, duty, ratio, rpm);
    if (other.ok && other.lacks.length === 0 && other.value > harshest.value) harshest = { value: other.value, peer };
  }
  const { value, peer } = harshest;
  if (!peer) return own;
  const asks = `${peer.source.name} asks of ${belt.profile} with this driver`;
  sheet?.add({ name: "Service factor used", value, formula: `what ${asks}` });
  sheet?.warn(`The service factor is raised from ${own.value} to the ${value} that ${asks}.`);
  return { ok: true, value, isBorrowed: true };
}

export const designPower: Stage = (work) => {
  const { belt, duty, figures, sheet } = work;
  const factor = factorAt(belt, duty, figures.ratio, figures.sizedAtRpm, sheet);
  if (!factor.ok) return factor;
  const { value } = factor;
  if (factor.isBorrowed) work.isDoubted = true;
  if (value < 1) sheet?.warn("A service factor under 1 sizes the belt for less than its load.");
  if (duty.serviceFactor !== undefined) sheet?.add({ name: "Service factor", value, formula: "as given" });
  figures.serviceFactor = value;
  figures.designPowerKw = tidy(figures.powerKw * value);
  const formula = "power × service factor";
  sheet?.add({ name: "Design power", symbol: "Pd", value: figures.designPowerKw, unit: "kW", formula });
  return undefined;
};
