import { tableOf } from "../belt.js";
import type { FactorData } from "../dataset.js";
import { hitsFor, type Hit } from "../lookup.js";
import { refuse, show, tidy, type Refusal } from "../result.js";
import { constant, type MethodStage, type Width, type Work } from "../work.js";

function widthsOf({ belt, duty, figures, memo }: Work, table: FactorData | undefined): readonly Width[] {
  if (memo.widths) return memo.widths;
  const { maxWidthMm = Infinity } = duty;
  const listed = (table ? hitsFor(table, belt.profile) : []).map((hit) => ({ widthMm: hit.widthMm ?? hit.value, hit }));
  const widths: Width[] = listed.length > 0 ? listed : [{ widthMm: figures.referenceWidthMm }];
  memo.widths = widths.filter(({ widthMm }) => widthMm <= maxWidthMm).sort((a, b) => a.widthMm - b.widthMm);
  return memo.widths;
}

function noWidth({ belt, duty, figures }: Work, widest: Width | undefined): Refusal {
  const within = duty.maxWidthMm === undefined ? "" : ` within ${show(duty.maxWidthMm)} mm`;
  if (!widest) return refuse("no-width", `The source gives no width of ${belt.profile}${within}.`);
  const carries = `${widest.widthMm} mm carries ${show(figures.ratedPowerKw)} kW of ${show(figures.designPowerKw)} kW`;
  return refuse("no-width", `No width${within} is enough: ${carries}.`);
}

function showWidth({ figures, sheet }: Work, hit: Hit | undefined): void {
  const origin = hit?.table.fromDocument === false ? "; a trade width, not from the document" : "";
  const formula = hit ? `the narrowest that is enough${origin}` : "the reference width, whose factor is 1";
  sheet?.add({ name: "Width", symbol: "b", value: figures.widthMm, unit: "mm", formula }, ...(hit ? [hit] : []));
  if (!hit) sheet?.warn("The source lists no widths for this profile, so only its reference width is offered.");
}

function showCheck({ figures, sheet }: Work, formula: string, clause: string | undefined): void {
  const { ratedPowerKw, designPowerKw, widthMm, smallDiameterMm, teethInMesh, meshFactor } = figures;
  const margin = `${formula}; ${show(ratedPowerKw / designPowerKw)} times Pd`;
  sheet?.add({ name: "Rated power", symbol: "Pr", value: ratedPowerKw, unit: "kW", formula: margin, clause });
  if (widthMm > smallDiameterMm)
    sheet?.warn("The belt is wider than the small pulley's diameter, so it may track badly.");
  if (meshFactor < 1) sheet?.warn(`Only ${teethInMesh} teeth are in mesh, which lowers the rating.`);
}

/** A first guess that takes power as proportional to width. The width table has the last word. */
export const widthEstimate: MethodStage = ({ figures, sheet }, { symbol, clause }) => {
  const value = (figures.designPowerKw / (figures.basePowerKw * figures.meshFactor)) * figures.referenceWidthMm;
  figures.requiredWidthMm = value;
  const formula = `Pd / (P0 × mesh factor) × ${figures.referenceWidthMm} mm`;
  sheet?.add({ name: "Estimated width", symbol, value, unit: "mm", formula, clause });
};

/** The narrowest listed width that passes the capacity check. */
export const widthTable: MethodStage = (work, step) => {
  const { figures, sheet } = work;
  const unitKw = figures.basePowerKw * figures.meshFactor * figures.lengthFactor;
  const widths = widthsOf(work, tableOf(step, "width-factor"));
  for (const { widthMm, hit } of widths) {
    const factor = hit?.value ?? 1;
    figures.ratedPowerKw = tidy(unitKw * factor);
    if (figures.ratedPowerKw < figures.designPowerKw) continue;
    if (step.strict && figures.ratedPowerKw === figures.designPowerKw) continue;
    figures.widthMm = widthMm;
    figures.widthFactor = factor;
    figures.requiredWidthFactor = figures.designPowerKw / unitKw;
    const formula = "Pd / (P0 × mesh factor × length factor)";
    sheet?.add({ name: "Width factor needed", value: figures.requiredWidthFactor, formula });
    showWidth(work, hit);
    if (hit) sheet?.read("Width factor", hit, { widthMm });
    return showCheck(work, "P0 × mesh factor × length factor × width factor", step.clause);
  }
  return noWidth(work, widths[widths.length - 1]);
};

/** The width factor is a power of width. With the belt's constants, the exact rated power must pass as well. */
export const widthLaw: MethodStage = (work, step) => {
  const { figures, sheet } = work;
  const { referenceWidthMm, designPowerKw, meshFactor, allowedTensionN, massKgPerM, beltSpeedMs } = figures;
  const exponent = constant(step, "exponent");
  const { decimals } = step.constants;
  const unitKw = figures.basePowerKw * meshFactor * figures.lengthFactor;
  const widths = widthsOf(work, tableOf(step, "standard-width"));
  for (const { widthMm, hit } of widths) {
    const share = widthMm / referenceWidthMm;
    const factor = decimals === undefined ? share ** exponent : Number((share ** exponent).toFixed(decimals));
    const approximateKw = tidy(unitKw * factor);
    const exactKw =
      allowedTensionN === undefined || massKgPerM === undefined
        ? undefined
        : ((meshFactor * factor * allowedTensionN - share * massKgPerM * beltSpeedMs ** 2) * beltSpeedMs) / 1000;
    figures.ratedPowerKw = Math.max(0, Math.min(approximateKw, exactKw ?? Infinity));
    const requiredMm = referenceWidthMm * (designPowerKw / unitKw) ** (1 / exponent);
    if (figures.ratedPowerKw < designPowerKw || widthMm < tidy(requiredMm)) continue;

    figures.widthMm = widthMm;
    figures.widthFactor = factor;
    figures.requiredWidthMm = requiredMm;
    figures.ratedPowerKw = exactKw ?? approximateKw;
    if (exactKw !== undefined) figures.approximateRatedPowerKw = approximateKw;
    if (!sheet) return undefined;

    const { symbol, clause } = step;
    const needed = `${referenceWidthMm} mm × (Pd / (P0 × mesh factor × length factor))^(1/${exponent})`;
    const law = `(b / ${referenceWidthMm} mm)^${exponent}${decimals === undefined ? "" : `, to ${decimals} decimals`}`;
    const product = "P0 × mesh factor × length factor × width factor";
    sheet.add({ name: "Width needed", value: requiredMm, unit: "mm", formula: needed });
    showWidth(work, hit);
    sheet.add({ name: "Width factor", symbol, value: factor, formula: law, clause });
    if (exactKw === undefined) return showCheck(work, product, undefined);
    sheet.add({ name: "Approximate rated power", value: approximateKw, unit: "kW", formula: product });
    return showCheck(work, `exact: (Kz Kw Ta − b m v² / ${referenceWidthMm} mm) v / 1000`, undefined);
  }
  return noWidth(work, widths[widths.length - 1]);
};
