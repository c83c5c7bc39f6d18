import { tableOf, type Belt } from "../belt.js";
import type { FactorData } from "../dataset.js";
import type { Duty } from "../duty.js";
import { speedLimitOf } from "../formula.js";
import type { Pulleys } from "../geometry.js";
import { boundsOf, lookUp, type Hit } from "../lookup.js";
import { refuse, show, type CheckName, type Refusal, type RefusalCode } from "../result.js";
import { hold, type Sheet } from "../sheet.js";
import { once } from "../memo.js";
import { constant, type MethodStage, type Stage } from "../work.js";

/** A step past a bound, and well within any band of speeds. */
export const nudgeRpm = 0.5;

export function teethTableOf(belt: Belt): FactorData | undefined {
  return tableOf(belt.steps["minimum-teeth"], "minimum-teeth");
}

/** A dash bans a speed only if no faster band has a number: what is enough there is enough below. */
export function minimumTeethOf(belt: Belt, rpm: number): Hit | Refusal | undefined {
  const table = teethTableOf(belt);
  if (!table) return undefined;
  const at = (speed: number): Hit | Refusal => lookUp(table, { profile: belt.profile, rpm: speed });
  const hit = at(rpm);
  if (hit.ok || hit.code === "withheld") return hit;
  if (hit.code === "not-listed") return undefined;
  const faster = boundsOf(table, "rpm").filter((bound) => bound >= rpm);
  const next = faster.map((bound) => at(bound + nudgeRpm)).find((found) => found.ok || found.code === "withheld");
  const ban = `${belt.source.name} allows no ${belt.profile} pulley at ${show(rpm)} rpm: its minimum teeth end below that speed.`;
  return next ?? refuse(hit.code, ban);
}

export const minimumTeeth: Stage = ({ belt, figures, memo, sheet }) => {
  const { sizedAtRpm: rpm, smallTeeth } = figures;
  const hit = once(memo, minimumTeethOf, () => minimumTeethOf(belt, rpm));
  if (!hit?.ok) return hit;
  figures.minimumTeeth = hit.value;
  sheet?.read("Minimum teeth", hit, { profile: belt.profile, rpm });
  return hold(sheet, {
    name: "minimum-teeth",
    code: "too-few-teeth",
    value: smallTeeth,
    least: hit.value,
    words: (passes) =>
      `${passes ? "" : "Too few teeth: "}${show(rpm)} rpm needs at least ${hit.value} teeth on the small pulley, which has ${smallTeeth}.`,
  });
};

export const beltSpeed: Stage = ({ belt, figures, sheet }) => {
  const limit = speedLimitOf(belt);
  if (!limit?.ok) return limit;
  const { beltSpeedMs } = figures;
  figures.speedLimitMs = limit.value;
  if (sheet) {
    sheet.read("Speed limit", limit, { profile: belt.profile }, "m/s");
    const low = lookUp(limit.table, { profile: belt.profile, item: "lowMs" });
    if (low.ok && beltSpeedMs > low.value && beltSpeedMs <= limit.value) {
      sheet.warn(`The belt speed is within the limit's own range of ${low.value} to ${limit.value} m/s.`);
    }
  }
  return hold(sheet, {
    name: "belt-speed",
    code: "over-speed",
    value: beltSpeedMs,
    most: limit.value,
    unit: "m/s",
    words: (passes) =>
      `The belt runs at ${show(beltSpeedMs)} m/s, ${passes ? "within" : "over"} the speed limit of ${limit.value} m/s.`,
  });
};

export const speedWarning: MethodStage = ({ figures, sheet }, step) => {
  const limitMs = constant(step, "beltSpeedMs");
  if (figures.beltSpeedMs > limitMs)
    sheet?.warn(`Above ${limitMs} m/s the pulleys must be made and balanced for the speed.`);
};

const codes = { diameter: "diameter", centre: "no-belt", width: "no-width" } as const satisfies {
  [N in CheckName]?: RefusalCode;
};

/** Holds a length to the bounds that the duty gives, if any. */
function within(
  sheet: Sheet | undefined,
  name: keyof typeof codes,
  what: string,
  value: number,
  least?: number,
  most?: number,
): Refusal | undefined {
  const holdTo = (bound: { least?: number; most?: number }, limitMm: number, side: string): Refusal | undefined =>
    hold(sheet, {
      name,
      code: codes[name],
      // The search allows the same noise.
      value: Math.abs(value - limitMm) <= 1e-9 ? limitMm : value,
      ...bound,
      unit: "mm",
      words: (passes) =>
        `${what} of ${show(value)} mm is ${passes ? "not " : ""}${side} the limit of ${show(limitMm)} mm.`,
    });
  const under = least === undefined ? undefined : holdTo({ least }, least, "under");
  const over = most === undefined ? undefined : holdTo({ most }, most, "over");
  return under ?? over;
}

export function checkDiameters(
  duty: Duty,
  { smallDiameterMm, largeDiameterMm }: Pulleys,
  sheet?: Sheet,
): Refusal | undefined {
  const { minSmallDiameterMm, maxSmallDiameterMm, maxLargeDiameterMm } = duty;
  const small = within(
    sheet,
    "diameter",
    "The small pulley's diameter",
    smallDiameterMm,
    minSmallDiameterMm,
    maxSmallDiameterMm,
  );
  const large = within(
    sheet,
    "diameter",
    "The large pulley's diameter",
    largeDiameterMm,
    undefined,
    maxLargeDiameterMm,
  );
  return small ?? large;
}

/** The room that the duty allows. A search keeps to it in choosing; a drive as built may not. */
export const space: Stage = ({ duty, figures, sheet }) => {
  checkDiameters(duty, figures, sheet);
  within(sheet, "centre", "The centre distance", figures.centreDistanceMm, duty.minCentreMm, duty.maxCentreMm);
  within(sheet, "width", "The belt's width", figures.widthMm, undefined, duty.maxWidthMm);
};
