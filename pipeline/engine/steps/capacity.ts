import { tableOf } from "../belt.js";
import { lookUp } from "../lookup.js";
import { formulaOf, formulaPowerKw, rate } from "../rating.js";
import { refuse, show, tidy, type Refusal } from "../result.js";
import { constant, type MethodStage, type Stage } from "../work.js";

const formula = "(Ta − m v²) v / 1000";

export const baseRating: Stage = ({ belt, duty, figures, sheet }) => {
  const base = rate(belt, figures.smallTeeth, duty.rpm, duty.ratingBy);
  if (!base.ok) return base;
  figures.basePowerKw = base.powerKw;
  figures.referenceWidthMm = base.widthMm;
  if (!sheet) return undefined;
  const at = `${figures.smallTeeth} teeth at ${show(duty.rpm)} rpm, ${base.widthMm} mm wide`;
  const how = { cell: "for", interpolated: "interpolated for", formula: `${formula} for` }[base.basis];
  const { powerKw: value, citations } = base;
  sheet.steps.push({ name: "Base rating", symbol: "P0", value, unit: "kW", formula: `${how} ${at}`, citations });
  return undefined;
};

/** The formula's own rating, beside the table's. Its constants also serve the exact rated power. */
export const formulaRating: MethodStage = ({ belt, figures, sheet }, { clause }) => {
  const found = formulaOf(belt);
  if (!found.ok) return found.code === "not-listed" ? undefined : found;
  const { tension, mass } = found;
  figures.allowedTensionN = tension.value;
  figures.massKgPerM = mass.value;
  figures.formulaPowerKw = formulaPowerKw(found, figures.beltSpeedMs);
  const text = `${formula}, Ta = ${tension.value} N, m = ${mass.value} kg/m`;
  sheet?.add(
    { name: "Rating by formula", value: figures.formulaPowerKw, unit: "kW", formula: text, clause },
    tension,
    mass,
  );
  return undefined;
};

function tooFewInMesh(teethInMesh: number): Refusal {
  return refuse("too-few-in-mesh", `Too few teeth in mesh: ${teethInMesh} can carry no load.`);
}

export const meshTable: MethodStage = ({ belt, figures, sheet }, step) => {
  const table = tableOf(step, "mesh-factor");
  const { teethInMesh } = figures;
  const hit = table && lookUp(table, { profile: belt.profile, teethInMesh });
  if (!hit || !hit.ok) return hit?.code === "outside-table" ? tooFewInMesh(teethInMesh) : hit;
  figures.meshFactor = hit.value;
  return sheet?.read("Mesh factor", hit, { teethInMesh });
};

export const meshFormula: MethodStage = ({ figures, sheet }, step) => {
  const [full, loss] = [constant(step, "fullTeeth"), constant(step, "lossPerTooth")];
  const value = tidy(1 - loss * Math.max(0, full - figures.teethInMesh));
  if (value < 1e-9) return tooFewInMesh(figures.teethInMesh);
  figures.meshFactor = value;
  const text = `1 − ${loss} (${full} − Zm), and 1 from ${full} teeth`;
  return sheet?.add({ name: "Mesh factor", symbol: step.symbol, value, formula: text, clause: step.clause });
};

export const lengthFactor: MethodStage = ({ belt, figures, sheet }, step) => {
  const table = tableOf(step, "length-factor");
  const query = { profile: belt.profile, lengthMm: figures.beltLengthMm };
  const hit = table && lookUp(table, query);
  // A catalogue lists only the profiles whose rating depends on length.
  if (!hit || !hit.ok) return hit?.code === "not-listed" ? undefined : hit;
  figures.lengthFactor = hit.value;
  return sheet?.read("Length factor", hit, query);
};
