import { tableOf } from "../belt.js";
import { lookUp } from "../lookup.js";
import { speedLimit } from "../rating.js";
import { refuse, show } from "../result.js";
import { constant, type MethodStage, type Stage } from "../work.js";

export const minimumTeeth: Stage = ({ belt, duty, figures, memo, sheet }) => {
  const table = tableOf(belt.steps["minimum-teeth"], "minimum-teeth");
  const query = { profile: belt.profile, rpm: duty.rpm };
  const hit = table && (memo.minimumTeeth ??= lookUp(table, query));
  if (!hit || (!hit.ok && hit.code === "not-listed")) {
    return sheet?.warn("The source gives no minimum teeth for this profile; only its rating table limits the pulley.");
  }
  if (!hit.ok) return refuse(hit.code, `No pulley is allowed at this speed: ${hit.reason}`);
  figures.minimumTeeth = hit.value;
  sheet?.read("Minimum teeth", hit, query);
  if (figures.smallTeeth >= hit.value) return undefined;
  return refuse(
    "too-few-teeth",
    `Too few teeth: ${show(duty.rpm)} rpm needs at least ${hit.value} on the small pulley.`,
  );
};

export const beltSpeed: MethodStage = ({ belt, figures, sheet }) => {
  const limit = speedLimit(belt, figures.beltSpeedMs);
  if (!limit || !limit.ok) return limit;
  figures.speedLimitMs = limit.value;
  if (!sheet) return undefined;
  sheet.read("Speed limit", limit, { profile: belt.profile }, "m/s");
  const low = lookUp(limit.table, { profile: belt.profile, item: "lowMs" });
  if (low.ok && figures.beltSpeedMs > low.value) {
    sheet.warn(`The belt speed is within the limit's own range of ${low.value} to ${limit.value} m/s.`);
  }
  return undefined;
};

export const speedWarning: MethodStage = ({ figures, sheet }, step) => {
  const limitMs = constant(step, "beltSpeedMs");
  if (figures.beltSpeedMs > limitMs)
    sheet?.warn(`Above ${limitMs} m/s the pulleys must be made and balanced for the speed.`);
};
