import type { BoundStep } from "../belt.js";
import { formulaOf, formulaPowerKw } from "../formula.js";
import { powerOf, rate } from "../rating.js";
import { show, tidy, type Refusal } from "../result.js";
import { hold } from "../sheet.js";
import type { Width } from "../widths.js";
import { constant, type Work } from "../work.js";

const ratingFormula = "(Ta − m v²) v / 1000";
const product = "P0 × mesh factor × length factor × width factor";

/** The formula's own rating, beside the table's. Its constants also serve the exact rated power. */
function formulaRating({ belt, figures, sheet }: Work, { clause }: BoundStep): Refusal | undefined {
  const found = formulaOf(belt);
  if (!found.ok) return found.code === "not-listed" ? undefined : found;
  const { tension, mass, width } = found;
  // The constants hold for the formula's reference width, which another table of the profile need not have.
  const share = figures.referenceWidthMm / width.value;
  figures.allowedTensionN = share === 1 ? tension.value : undefined;
  figures.massKgPerM = mass.value * share;
  const value = (figures.formulaPowerKw = formulaPowerKw(found, figures.beltSpeedMs));
  const formula = sheet ? `${ratingFormula}, Ta = ${tension.value} N, m = ${mass.value} kg/m` : "";
  sheet?.add({ name: "Rating by formula", value, unit: "kW", formula, clause }, tension, mass);
  return undefined;
}

export function baseRating(work: Work, { table, referenceMm }: Width): Refusal | undefined {
  const { belt, figures, sheet } = work;
  const { smallTeeth, sizedAtRpm } = figures;
  const powerKw = powerOf(belt, table, smallTeeth, sizedAtRpm);
  if (typeof powerKw !== "number") return powerKw;
  figures.basePowerKw = powerKw;
  figures.referenceWidthMm = referenceMm;
  const base = sheet && rate(belt, table, smallTeeth, sizedAtRpm);
  if (base?.ok) {
    const at = `${smallTeeth} teeth at ${show(sizedAtRpm)} rpm, ${referenceMm} mm wide`;
    const how = { cell: "for", interpolated: "interpolated for", formula: `${ratingFormula} for` }[base.basis];
    const { citations } = base;
    sheet?.write({ name: "Base rating", symbol: "P0", value: powerKw, unit: "kW", formula: `${how} ${at}`, citations });
  }
  const step = belt.steps["formula-rating"];
  return step && formulaRating(work, step);
}

/** What the method says of the width that is needed. */
function showNeed({ belt: { steps }, figures, sheet }: Work, unitKw: number): void {
  const { designPowerKw, referenceWidthMm } = figures;
  const [estimate, law] = [steps["width-estimate"], steps["width-law"]];
  const needed = "Pd / (P0 × mesh factor × length factor)";
  if (estimate) {
    // A first guess that takes power as proportional to width. The width table has the last word.
    const value = (designPowerKw / (figures.basePowerKw * figures.meshFactor)) * referenceWidthMm;
    const formula = `Pd / (P0 × mesh factor) × ${referenceWidthMm} mm`;
    figures.requiredWidthMm = value;
    sheet?.add({
      name: "Estimated width",
      symbol: estimate.symbol,
      value,
      unit: "mm",
      formula,
      clause: estimate.clause,
    });
  }
  if (law) {
    const value = (figures.requiredWidthMm = widthByLaw(law, referenceWidthMm, designPowerKw / unitKw));
    const formula = `${referenceWidthMm} mm × (${needed})^(1/${constant(law, "exponent")})`;
    sheet?.add({ name: "Width needed", value, unit: "mm", formula });
  } else {
    figures.requiredWidthFactor = designPowerKw / unitKw;
    sheet?.add({ name: "Width factor needed", value: figures.requiredWidthFactor, formula: needed });
  }
}

function widthByLaw(law: BoundStep, referenceMm: number, factor: number): number {
  return referenceMm * factor ** (1 / constant(law, "exponent"));
}

function showWidth({ belt, duty, sheet }: Work, { widthMm, referenceMm, factor, hit }: Width): void {
  const law = belt.steps["width-law"];
  const chosen = duty.widthMm === undefined ? "the narrowest that is enough" : "as given";
  const origin = hit?.table.fromDocument === false ? "; a trade width, not from the document" : "";
  const hits = hit ? [hit] : [];
  sheet?.add({ name: "Width", symbol: "b", value: widthMm, unit: "mm", formula: chosen + origin }, ...hits);
  const name = "Width factor";
  if (law) {
    const { exponent, decimals } = law.constants;
    const formula = `(b / ${referenceMm} mm)^${exponent}${decimals === undefined ? "" : `, to ${decimals} decimals`}`;
    sheet?.add({ name, symbol: law.symbol, value: factor, formula, clause: law.clause });
  } else {
    const formula = hit ? `for width ${widthMm} mm` : "the rating is for this width";
    sheet?.add({ name, symbol: hit?.table.symbol, value: factor, formula }, ...hits);
  }
}

/** Holds what a belt carries to the design power, with the margin that the duty asks for. */
export function holdPower(
  { belt, duty, figures: { widthMm }, sheet }: Work,
  name: "power" | "approximate-power" | "ramp",
  value: number,
  designPowerKw: number,
  where = "",
): Refusal | undefined {
  const { minMargin = 1 } = duty;
  const least = tidy(designPowerKw * minMargin);
  return hold(sheet, {
    name,
    code: "no-width",
    value,
    least,
    strict: belt.steps["width-table"]?.strict,
    unit: "kW",
    words: () =>
      `${widthMm} mm carries ${show(value)} kW of the ${show(least)} kW needed${where}` +
      `${minMargin === 1 ? "" : `, with the margin of ${minMargin}`}.`,
  });
}

/** What one width carries. With a width law and the belt's constants, the exact rated power must pass as well. */
export function ratedPower(work: Work, width: Width): Refusal | undefined {
  const { belt, figures, sheet } = work;
  const { widthMm, referenceMm, factor } = width;
  const { designPowerKw, meshFactor, allowedTensionN, massKgPerM = NaN, beltSpeedMs } = figures;
  const law = belt.steps["width-law"];
  const unitKw = figures.basePowerKw * meshFactor * figures.lengthFactor;
  const approximateKw = tidy(unitKw * factor);
  const isExact = law !== undefined && allowedTensionN !== undefined;
  const pullN =
    meshFactor * factor * (allowedTensionN ?? NaN) - (widthMm / referenceMm) * massKgPerM * beltSpeedMs ** 2;
  const ratedKw = isExact ? Math.max(0, (pullN * beltSpeedMs) / 1000) : approximateKw;
  figures.widthMm = widthMm;
  figures.widthFactor = factor;
  figures.ratedPowerKw = ratedKw;
  figures.margin = ratedKw / designPowerKw;
  if (isExact) figures.approximateRatedPowerKw = approximateKw;

  if (sheet) {
    showNeed(work, unitKw);
    showWidth(work, width);
    if (isExact) sheet.add({ name: "Approximate rated power", value: approximateKw, unit: "kW", formula: product });
    const formula = isExact ? `exact: (Kz Kw Ta − b m v² / ${referenceMm} mm) v / 1000` : product;
    const clause = law ? undefined : belt.steps["width-table"]?.clause;
    sheet.add({ name: "Rated power", symbol: "Pr", value: ratedKw, unit: "kW", formula, clause });
    sheet.add({ name: "Margin", value: figures.margin, formula: "Pr / Pd" });
  }
  const weak = holdPower(work, "power", ratedKw, designPowerKw);
  const roughly = isExact
    ? holdPower(work, "approximate-power", approximateKw, designPowerKw, ", by the table")
    : undefined;
  // A width factor that is rounded up may pass a belt that the law itself does not.
  const leastMm =
    law?.constants.decimals === undefined ? 0 : tidy(widthByLaw(law, referenceMm, designPowerKw / unitKw));
  const words = (): string => `The belt is ${widthMm} mm wide, and the width law asks for ${show(leastMm)} mm.`;
  const narrow =
    leastMm > 0 && leastMm < Infinity
      ? hold(sheet, { name: "width", code: "no-width", value: widthMm, least: leastMm, unit: "mm", words })
      : undefined;
  return weak ?? roughly ?? narrow;
}
