import { own } from "./dataset.js";
import type { Duty } from "./duty.js";
import { refuse, tidy, type Refusal } from "./result.js";

export const mmPerInch = 25.4;
export const kwPerHorsepower = 0.745699872;
const newtonsPerPound = 4.4482216152605;
export const nmPerPoundInch = (newtonsPerPound * mmPerInch) / 1000;

type Units = Readonly<Record<string, number>>;

/** Each unit as a multiple of the first, which is the engine's own. */
const power: Units = { kW: 1, W: 0.001, hp: kwPerHorsepower };
const length: Units = { mm: 1, cm: 10, m: 1000, in: mmPerInch };
const torque: Units = { Nm: 1, "lb-in": nmPerPoundInch, "lb-ft": 12 * nmPerPoundInch, "oz-in": nmPerPoundInch / 16 };

/** A duty's fields end in their unit. */
const unitsBySuffix: readonly (readonly [RegExp, Units])[] = [
  [/Kw$/, power],
  [/Mm$/, length],
  [/Nm$/, torque],
  [/N$/, { N: 1, lbf: newtonsPerPound }],
  [/KgPerM$/, { "kg/m": 1, "g/m": 0.001 }],
  [/[rR]pm$/, { rpm: 1 }],
  [/Seconds$/, { s: 1, ms: 0.001 }],
  [/Percent$/, { "%": 1 }],
];

const otherSpellings: Readonly<Record<string, string>> = {
  '"': "in",
  inch: "in",
  inches: "in",
  lbfin: "lbin",
  inlb: "lbin",
  lbfft: "lbft",
  ftlb: "lbft",
};

function folded(unit: string): string {
  const bare = unit.toLowerCase().replace(/[\s·.-]/g, "");
  return own(otherSpellings, bare) ?? bare;
}

/** A decimal, or a fraction such as 3/4 or 1-1/2; then whatever follows. */
const quantity = /^(?:(?:(\d+)[ -])?(\d+)\/(\d+)|([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?))\s*([^\d\s.,].*)?$/i;

/** Reads what a user types for a field of a duty, such as 3hp or 20 in, in the field's own unit. */
export function parseQuantity(
  text: string,
  field?: keyof Duty,
): { readonly ok: true; readonly value: number } | Refusal {
  const units = unitsBySuffix.find(([suffix]) => suffix.test(field ?? ""))?.[1] ?? {};
  const names = Object.keys(units);
  const [match, whole = "0", above, below, decimal, unit] = quantity.exec(text.trim()) ?? [];
  const amount = decimal === undefined ? Number(whole) + Number(above) / Number(below) : Number(decimal);
  // A fraction with no unit may as well be two tooth counts, or a date.
  if (match && unit === undefined && decimal !== undefined) return { ok: true, value: amount };
  const factor = Object.entries(units).find(([name]) => folded(name) === folded(unit ?? ""))?.[1];
  if (factor !== undefined && isFinite(amount)) return { ok: true, value: tidy(amount * factor) };
  const allowed = names.length > 0 ? `no unit but ${names.join(", ")}` : "no unit";
  return refuse("invalid-input", `It must be a number, with a point for decimals and ${allowed}.`);
}
