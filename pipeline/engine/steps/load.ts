import { peersOf, type Belt } from "../belt.js";
import type { Measure } from "../dataset.js";
import type { Duty } from "../duty.js";
import { show, tidy, type Refusal } from "../result.js";
import type { Sheet } from "../sheet.js";
import { boundsOf } from "../lookup.js";
import { once, type Memo } from "../memo.js";
import type { Stage, Work } from "../work.js";
import { ownFactor, serviceFactorOf } from "./service-factor.js";

const radiansPerSecond = (rpm: number): number => (rpm * Math.PI) / 30;

/** The load at the small pulley, however the duty gives it. A ramp has one torque, so its top takes the most power. */
export function loadOf(duty: Duty): { rpm: number; powerKw: number; torqueNm: number } {
  const { powerKw, inertiaKgM2, rampSeconds = 1, rampFromRpm = 0 } = duty;
  const rpm = inertiaKgM2 === undefined ? duty.rpm : Math.max(duty.rpm, rampFromRpm);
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
    formula += `, at the top of the ramp, ${show(sizedAtRpm)} rpm`;
  }
  sheet.add({ name: "Power", symbol: "P", value: powerKw, unit: "kW", formula });
};

export interface Factor {
  readonly ok: true;
  readonly value: number;
  readonly isBorrowed?: boolean;
}

/** The source's own factor. For a driver that it does not list, no less than another source asks of the profile. */
export function factorFor(belt: Belt, duty: Duty, ratio: number, memo: Memo, sheet?: Sheet): Factor | Refusal {
  const own = ownFactor(belt, duty, ratio, sheet, memo);
  if (!own.ok || own.lacks.indexOf("driver") < 0) return own;
  let harshest: { value: number; peer?: Belt } = own;
  for (const peer of peersOf(belt)) {
    const value = serviceFactorOf(peer, duty, ratio, memo);
    if (typeof value === "number" && value > harshest.value) harshest = { value, peer };
  }
  const { value, peer } = harshest;
  if (!peer) return own;
  const asks = `${peer.source.name} asks of ${belt.profile} with this driver`;
  sheet?.add({ name: "Service factor used", value, formula: `what ${asks}` });
  sheet?.warn(`The service factor is raised from ${own.value} to the ${value} that ${asks}.`);
  return { ok: true, value, isBorrowed: true };
}

/** Every figure at which an addition to a service factor changes, in any source. */
export function additionBounds({ dataset, shelf }: Belt, measure: Measure): readonly number[] {
  return once(shelf, measure, () => {
    const bounds = new Set<number>();
    for (const { factors } of Object.values(dataset.sources)) {
      const additions = Object.values(factors).filter(({ kind }) => kind.endsWith("-addition"));
      for (const table of additions) for (const bound of boundsOf(table, measure)) bounds.add(bound);
    }
    return Array.from(bounds);
  });
}

/** The same for all figures between two bounds, and so with the same service factor. */
function bandOf(belt: Belt, measure: Measure, value: number): number {
  return additionBounds(belt, measure).reduce((band, bound) => band + Math.sign(value - bound), 0);
}

/** The duty's own factor, or else the source's at one speed. */
export function factorAt(
  { belt, duty, memo, sheet }: Pick<Work, "belt" | "duty" | "memo" | "sheet">,
  ratio: number,
  rpm: number,
): Factor | Refusal {
  if (duty.serviceFactor !== undefined) return { ok: true, value: duty.serviceFactor };
  const bands = `${bandOf(belt, "ratio", ratio)} ${bandOf(belt, "speedUpRatio", ratio)} ${bandOf(belt, "rpm", rpm)}`;
  return once(memo, bands, () => factorFor(belt, { ...duty, rpm }, ratio, memo, sheet));
}

export const designPower: Stage = (work) => {
  const { duty, figures, sheet } = work;
  const factor = factorAt(work, figures.ratio, figures.sizedAtRpm);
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
