import { tableOf } from "../belt.js";
import { defaults } from "../duty.js";
import { touchingCentreMm } from "../geometry.js";
import { hitsFor, lookUp } from "../lookup.js";
import { describe } from "../match.js";
import type { MethodStage } from "../work.js";

/** How far the centres must close to fit the belt, and open to tension it. */
export const takeUp: MethodStage = ({ belt: { profile }, duty, figures, sheet }, step) => {
  const table = tableOf(step, "take-up");
  if (!table) return;
  const { beltLengthMm: lengthMm, centreDistanceMm } = figures;
  const { flanges = defaults.flanges } = duty;
  const { clause } = step;
  const inward = lookUp(table, { profile, lengthMm, item: "inwardMm" });
  const outward = lookUp(table, { profile, lengthMm, item: "outwardMm" });
  const allowances = flanges > 0 ? tableOf(step, "flange-allowance") : undefined;
  const flange = allowances && lookUp(allowances, { profile, flanges });

  if (!inward.ok && !outward.ok) return sheet?.warn(`No take-up: ${inward.reason}`);
  if (!inward.ok) sheet?.warn(`No travel for fitting: ${inward.reason}`);
  else if (flange && !flange.ok) sheet?.warn(`No travel for fitting: ${flange.reason}`);
  else {
    const value = centreDistanceMm - inward.value - (flange?.value ?? 0);
    figures.minCentreDistanceMm = value;
    const formula = `a − ${inward.value}${flange ? ` − ${flange.value} for flanges on ${flanges === 1 ? "one pulley" : "both"}` : ""}`;
    sheet?.add({ name: "Centre for fitting", value, unit: "mm", formula, clause }, inward, ...(flange ? [flange] : []));
    if (value <= touchingCentreMm(figures)) {
      sheet?.warn("The pulleys touch before the belt can be slipped on; fit the belt together with a pulley.");
    }
  }
  if (!outward.ok) return sheet?.warn(`No travel for tensioning: ${outward.reason}`);
  const value = centreDistanceMm + outward.value;
  figures.maxCentreDistanceMm = value;
  sheet?.add({ name: "Centre for tensioning", value, unit: "mm", formula: `a + ${outward.value}`, clause }, outward);
};

/** The mass with each cord on offer. `beltMassG` is the heaviest. */
export const beltMass: MethodStage = ({ belt, figures, sheet }, step) => {
  const table = tableOf(step, "unit-mass");
  for (const hit of table ? hitsFor(table, belt.profile) : []) {
    const { at } = hit;
    const cord = at && (at.part.rows[at.row]?.when.cord ?? at.part.columns[at.column]?.when.cord);
    const value = (figures.beltLengthMm * figures.widthMm * hit.value) / 1000;
    figures.beltMassG = Math.max(value, figures.beltMassG ?? 0);
    const name = cord ? `Belt mass, ${cord.join(" or ")} cord` : "Belt mass";
    sheet?.add({ name, value, unit: "g", formula: `L b × ${hit.value} / 1000` }, hit);
  }
};

const toleranceNames: Readonly<Record<string, string>> = {
  lengthMm: "Length tolerance ±",
  centreMm: "Centre tolerance ±",
  plusMm: "Width tolerance, upper",
  minusMm: "Width tolerance, lower",
};

export const tolerances: MethodStage = ({ belt: { profile }, figures, sheet }, { tables }) => {
  const query = { lengthMm: figures.beltLengthMm, widthMm: figures.widthMm };
  for (const table of tables) {
    for (const [item, name] of Object.entries(toleranceNames)) {
      const hit = lookUp(table, { profile, item, ...query });
      if (hit.ok) sheet?.add({ name, value: hit.value, unit: "mm", formula: `for ${describe(query)}` }, hit);
    }
  }
};
