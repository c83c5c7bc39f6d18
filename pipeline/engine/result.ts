export type RefusalCode =
  | "invalid-input"
  | "not-offered"
  | "no-method"
  | "not-listed"
  | "outside-table"
  | "blank"
  | "withheld"
  | "ratio"
  | "diameter"
  | "no-belt"
  | "belt-too-short"
  | "pulleys-overlap"
  | "too-few-teeth"
  | "too-few-in-mesh"
  | "over-speed"
  | "no-width";

/** The engine never throws on bad input and never guesses: it says why it has no answer. */
export interface Refusal {
  readonly ok: false;
  readonly code: RefusalCode;
  readonly reason: string;
}

export function refuse(code: RefusalCode, reason: string): Refusal {
  return { ok: false, code, reason };
}

/** An erratum that a value rests on. */
export interface Correction {
  readonly erratum: string;
  readonly reason: string;
}

/** Where a value comes from. */
export interface Citation {
  /** Such as "ratings/H" or "factors/width". */
  readonly table: string;
  /** The title or number in the document. */
  readonly title: string;
  /** Empty when the value stands as printed. */
  readonly corrections: readonly Correction[];
}

/** One line of a calculation. */
export interface Step {
  readonly name: string;
  readonly symbol?: string;
  readonly value: number;
  readonly unit?: string;
  /** The formula, or the row and column that were read. */
  readonly formula: string;
  /** Where the document gives the formula. */
  readonly clause?: string;
  readonly citations: readonly Citation[];
}

/** A number for a sentence, with no trailing zeros. */
export function show(value: number, decimals = 2): string {
  return String(Math.abs(value) < 1 ? Number(value.toPrecision(decimals + 1)) : Number(value.toFixed(decimals)));
}

/** Drops binary noise, so that 1.4 + 0.2 is 1.6. */
export function tidy(value: number): number {
  // The search calls this often, and rounding by arithmetic is many times faster than by text.
  return value > 1e-3 && value < 1e4 ? Math.round(value * 1e11) / 1e11 : Number(value.toPrecision(12));
}
