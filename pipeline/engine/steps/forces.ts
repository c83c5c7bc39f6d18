import { tableOf } from "../belt.js";
import { lookUp } from "../lookup.js";
import { constant, type MethodStage, type Stage } from "../work.js";

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Tight over slack side, as belt makers commonly assume of a well-tensioned drive. */
const tensionRatio = 5;

function vectorSum(tightN: number, slackN: number, wrapDegrees: number): number {
  return Math.sqrt(tightN ** 2 + slackN ** 2 - 2 * tightN * slackN * Math.cos(radians(wrapDegrees)));
}

export const installationTension: Stage = ({ belt: { profile, steps }, duty, figures, sheet }) => {
  if (duty.tensionN !== undefined) {
    figures.tensionN = duty.tensionN;
    return sheet?.add({ name: "Installation tension", value: duty.tensionN, unit: "N", formula: "as given" });
  }
  const table = tableOf(steps["installation-tension"], "installation-tension");
  if (!table) return;
  const { widthMm } = figures;
  const tension = lookUp(table, { profile, widthMm, item: "tensionN" });
  if (!tension.ok) return sheet?.warn(`No installation tension. ${tension.reason}`);
  figures.tensionN = tension.value;
  sheet?.read("Installation tension", tension, { profile, widthMm }, "N");

  const formula = `for ${profile}, width ${widthMm} mm`;
  const low = lookUp(table, { profile, widthMm, item: "lowTensionN" });
  if (low.ok) sheet?.add({ name: "Lower tension", value: low.value, unit: "N", formula }, low);
  const force = lookUp(table, { profile, widthMm, item: "deflectionForceN" });
  if (!force.ok) return;
  figures.deflectionForceN = force.value;
  sheet?.add({ name: "Deflection force", symbol: "Td", value: force.value, unit: "N", formula }, force);
};

export const deflection: MethodStage = ({ figures, sheet }, step) => {
  const share = constant(step, "shareOfSpan");
  const { symbol, clause } = step;
  figures.deflectionMm = share * figures.spanMm;
  sheet?.add({ name: "Span", symbol: "t", value: figures.spanMm, unit: "mm", formula: "√(a² − (D − d)² / 4)" });
  sheet?.add({ name: "Deflection", symbol, value: figures.deflectionMm, unit: "mm", formula: `${share} t`, clause });
};

export const deflectionForce: MethodStage = ({ belt: { profile }, figures, sheet }, step) => {
  const table = tableOf(step, "installation-tension");
  if (!table || figures.tensionN === undefined) return;
  const hit = lookUp(table, { profile, widthMm: figures.widthMm, item: "correction" });
  if (!hit.ok && hit.code !== "blank") return sheet?.warn(`No deflection force. ${hit.reason}`);
  const correction = hit.ok ? hit.value : constant(step, "blankCorrection");
  const divisor = constant(step, "divisor");
  const value = (figures.tensionN + (figures.spanMm * correction) / figures.beltLengthMm) / divisor;
  figures.deflectionForceN = value;
  const formula = `(Ti + t Y / L) / ${divisor}, Y = ${correction}`;
  const { symbol, clause } = step;
  sheet?.add({ name: "Deflection force", symbol, value, unit: "N", formula, clause }, ...(hit.ok ? [hit] : []));
};

export const staticShaftLoad: Stage = ({ belt, figures, sheet }) => {
  if (figures.tensionN === undefined) return;
  const step = belt.steps["static-shaft-load"];
  const value = 2 * figures.tensionN * Math.sin(radians(figures.wrapDegrees / 2));
  figures.staticShaftLoadN = value;
  if (step) figures.shaftLoadN = value;
  const formula = `2 Ti sin(θ / 2)${step ? "" : "; plain mechanics, not from the source"}`;
  sheet?.add({ name: "Shaft load at rest", symbol: step?.symbol, value, unit: "N", formula, clause: step?.clause });
};

export const spanTensions: MethodStage = ({ figures, sheet }, step) => {
  const [tight, slack] = [constant(step, "tight"), constant(step, "slack")];
  const tightN = (tight * figures.designPowerKw) / figures.beltSpeedMs;
  const slackN = (slack * figures.designPowerKw) / figures.beltSpeedMs;
  const sumN = vectorSum(tightN, slackN, figures.wrapDegrees);
  const relief = figures.serviceFactor >= constant(step, "reliefFromServiceFactor") ? constant(step, "relief") : 1;
  figures.tightSideN = tightN;
  figures.slackSideN = slackN;
  figures.shaftLoadN = figures.runningShaftLoadN = relief * sumN;

  const { symbol, clause } = step;
  const formula = `${relief === 1 ? "" : `${relief} × `}√(F1² + F2² − 2 F1 F2 cos θ); the vector sum stands in for the lost chart of K_F`;
  sheet?.add({ name: "Tight side", symbol: "F1", value: tightN, unit: "N", formula: `${tight} Pd / v`, clause });
  sheet?.add({ name: "Slack side", symbol: "F2", value: slackN, unit: "N", formula: `${slack} Pd / v`, clause });
  sheet?.add({ name: "Shaft load, running", symbol, value: figures.shaftLoadN, unit: "N", formula, clause });
};

/** For a source with no method: the spans differ by the pull, and the slack one keeps what its tension leaves it. */
export const runningShaftLoad: Stage = ({ belt, figures, sheet }) => {
  if (belt.steps["span-tensions"]) return;
  const pullN = (1000 * figures.designPowerKw) / figures.beltSpeedMs;
  const leastSlackN = pullN / (tensionRatio - 1);
  const slackN = Math.max(leastSlackN, (figures.tensionN ?? 0) - pullN / 2);
  const value = vectorSum(slackN + pullN, slackN, figures.wrapDegrees);
  figures.runningShaftLoadN = value;
  const slack = slackN > leastSlackN ? "Ti − Fe / 2" : `Fe / ${tensionRatio - 1}`;
  const formula = `vector sum of F2 = ${slack} and F1 = F2 + Fe, at design power; plain mechanics, not from the source`;
  sheet?.add({ name: "Effective pull", symbol: "Fe", value: pullN, unit: "N", formula: "1000 Pd / v" });
  sheet?.add({ name: "Shaft load, running", value, unit: "N", formula });
};

export const beltPull: MethodStage = ({ figures, sheet }, { symbol, clause }) => {
  const value = (1000 * figures.powerKw * Math.sin(radians(figures.wrapDegrees / 2))) / figures.beltSpeedMs;
  figures.beltPullN = value;
  sheet?.add({ name: "Belt pull", symbol, value, unit: "N", formula: "60·10⁶ P sin(θ / 2) / (p Z1 n)", clause });
};
