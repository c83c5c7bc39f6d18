import { tableOf } from "../belt.js";
import { defaults } from "../duty.js";
import { spanFrequencyHz, touchingCentreMm } from "../geometry.js";
import { hitsFor, lookUp, type Hit } from "../lookup.js";
import { describe } from "../match.js";
import { show, tidy } from "../result.js";
import type { MethodStage, Stage, Work } from "../work.js";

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

  if (!inward.ok && !outward.ok) return sheet?.warn(`No take-up. ${inward.reason}`);
  if (!inward.ok) sheet?.warn(`No travel for fitting. ${inward.reason}`);
  else if (flange && !flange.ok) sheet?.warn(`No travel for fitting. ${flange.reason}`);
  else {
    const value = centreDistanceMm - inward.value - (flange?.value ?? 0);
    figures.minCentreDistanceMm = value;
    const formula = `a − ${inward.value}${flange ? ` − ${flange.value} for flanges on ${flanges === 1 ? "one pulley" : "both"}` : ""}`;
    sheet?.add({ name: "Centre for fitting", value, unit: "mm", formula, clause }, inward, ...(flange ? [flange] : []));
    if (value <= touchingCentreMm(figures)) {
      sheet?.warn("The pulleys touch before the belt can be slipped on; fit the belt together with a pulley.");
    }
  }
  if (!outward.ok) return sheet?.warn(`No travel for tensioning. ${outward.reason}`);
  const value = centreDistanceMm + outward.value;
  figures.maxCentreDistanceMm = value;
  sheet?.add({ name: "Centre for tensioning", value, unit: "mm", formula: `a + ${outward.value}`, clause }, outward);
};

interface Mass {
  readonly kgPerM: number;
  /** To follow a figure's name. */
  readonly cord: string;
  readonly hits: Hit[];
}

function listedMasses({ belt, figures }: Work): Mass[] {
  const table = tableOf(belt.steps["belt-mass"], "unit-mass");
  return (table ? hitsFor(table, belt.profile) : []).map((hit) => {
    const { at } = hit;
    const cord = at && (at.part.rows[at.row]?.when.cord ?? at.part.columns[at.column]?.when.cord);
    return {
      kgPerM: (figures.widthMm * hit.value) / 1000,
      cord: cord ? `, ${cord.join(" or ")} cord` : "",
      hits: [hit],
    };
  });
}

/** The duty's mass, or else one for each cord on offer, or else that of the rating formula. */
function massesOf(work: Work): Mass[] {
  const { massKgPerM, widthMm, referenceWidthMm } = work.figures;
  const given = work.duty.beltMassKgPerM;
  const listed = given === undefined ? listedMasses(work) : [{ kgPerM: given, cord: "", hits: [] }];
  if (listed.length > 0 || massKgPerM === undefined) return listed;
  return [{ kgPerM: (massKgPerM * widthMm) / referenceWidthMm, cord: "", hits: [] }];
}

/** `beltMassG` and `spanFrequencyHz` are those of the heaviest cord. */
export const massAndFrequency: Stage = (work) => {
  const { figures, sheet } = work;
  for (const { kgPerM, cord, hits } of massesOf(work).sort((a, b) => a.kgPerM - b.kgPerM)) {
    const mass = `m = ${show(kgPerM, 3)} kg/m`;
    figures.beltMassG = tidy(figures.beltLengthMm * kgPerM);
    sheet?.add({ name: `Belt mass${cord}`, value: figures.beltMassG, unit: "g", formula: `L m, ${mass}` }, ...hits);
    if (figures.tensionN === undefined) continue;
    const value = spanFrequencyHz(figures.spanMm, figures.tensionN, kgPerM);
    figures.spanFrequencyHz = value;
    sheet?.add({ name: `Span frequency${cord}`, symbol: "f", value, unit: "Hz", formula: `√(Ti / m) / 2t, ${mass}` });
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
