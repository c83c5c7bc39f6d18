import type { SourceData } from "./dataset.js";
import { cite, type Hit } from "./lookup.js";
import { describe, type Query } from "./match.js";
import type { Check, CheckName, Refusal, RefusalCode, Step } from "./result.js";

/** The written calculation. */
export class Sheet {
  readonly steps: Step[] = [];
  readonly checks: Check[] = [];
  readonly borrowedChecks: Check[] = [];
  readonly warnings: string[] = [];
  private readonly source: SourceData;

  constructor(source: SourceData) {
    this.source = source;
  }

  /** A figure that rests on one that could not be found is left out. */
  write(step: Step): void {
    if (!isFinite(step.value)) return;
    this.steps.push(step);
    for (const { name, title, accepted = [] } of step.citations) {
      for (const { reason } of accepted) {
        this.warn(`A value from "${name ?? title}" was questioned, and is accepted as printed. ${reason}`);
      }
    }
  }

  /** A computed figure, with the table values that went into it. */
  add(step: Omit<Step, "citations">, ...hits: Hit[]): void {
    this.write({ ...step, citations: hits.map((hit) => cite(this.source, hit)) });
  }

  /** A figure read from a table. */
  read(name: string, hit: Hit, query: Query, unit?: string): void {
    this.add({ name, symbol: hit.table.symbol, value: hit.value, unit, formula: `for ${describe(query)}` }, hit);
  }

  append({ steps, warnings }: Sheet): void {
    this.steps.push(...steps);
    for (const warning of warnings) this.warn(warning);
  }

  warn(warning: string): void {
    if (this.warnings.indexOf(warning) < 0) this.warnings.push(warning);
  }
}

/** A figure and the bound that it must keep. */
export interface Limit {
  readonly name: CheckName;
  readonly code: RefusalCode;
  readonly value: number;
  readonly least?: number;
  readonly most?: number;
  /** It must be above `least`, not just at it. */
  readonly strict?: boolean;
  readonly unit?: string;
  readonly words: (passes: boolean) => string;
}

export function keeps({ value, least = -Infinity, most = Infinity, strict }: Limit): boolean {
  return (strict ? value > least : value >= least) && value <= most;
}

function marginOf({ value, least, most = NaN }: Limit): number {
  return least === undefined ? most / value : value / least;
}

export function checkOf(limit: Limit): Check {
  const { name, code, value, least, most, unit } = limit;
  const passes = keeps(limit);
  return {
    name,
    passes,
    value,
    limit: least ?? most,
    unit,
    margin: marginOf(limit),
    ...(passes ? {} : { code }),
    reason: limit.words(passes),
  };
}

/** A limit that is not kept. A search meets thousands, so each is put in words only when it is read. */
export class Shortfall implements Refusal {
  readonly ok = false;
  readonly code: RefusalCode;
  private readonly limit: Limit;

  constructor(limit: Limit) {
    this.code = limit.code;
    this.limit = limit;
  }

  get margin(): number {
    return marginOf(this.limit);
  }

  get reason(): string {
    return this.limit.words(false);
  }
}

/** Holds a drive to a limit, and notes the outcome. A figure that could not be found keeps no limit. */
export function hold(sheet: Sheet | undefined, limit: Limit): Refusal | undefined {
  if (sheet && !isNaN(limit.value + (limit.least ?? 0))) sheet.checks.push(checkOf(limit));
  return keeps(limit) ? undefined : new Shortfall(limit);
}
