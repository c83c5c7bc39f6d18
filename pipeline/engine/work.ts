import type { Belt, BoundStep } from "./belt.js";
import type { Extras, Figures } from "./drive.js";
import type { Duty } from "./duty.js";
import { cite, type Hit } from "./lookup.js";
import { describe, type Query } from "./match.js";
import type { Refusal, Step } from "./result.js";

type Writable<T> = { -readonly [K in keyof T]: T[K] };

export interface Width {
  readonly widthMm: number;
  /** Absent for the reference width of a profile that the table does not list. */
  readonly hit?: Hit;
}

/** What is the same for every pair of pulleys of one belt and duty, and so is looked up once. */
export interface Memo {
  load?: Hit | Refusal;
  minimumTeeth?: Hit | Refusal;
  /** Narrowest first. */
  widths?: readonly Width[];
}

/** One candidate drive on its way through a method. */
export interface Work {
  readonly belt: Belt;
  readonly duty: Duty;
  readonly memo: Memo;
  /** Each stage fills in its own figures. */
  readonly figures: Writable<Figures & Extras>;
  /** Absent during the search, so that only the drives that are kept pay for their words. */
  readonly sheet?: Sheet;
}

export type Stage = (work: Work) => Refusal | undefined | void;

/** A step of the method, run only where the source declares it. */
export type MethodStage = (work: Work, step: BoundStep) => Refusal | undefined | void;

/** The written calculation. */
export class Sheet {
  readonly steps: Step[] = [];
  readonly warnings: string[] = [];
  private readonly belt: Belt;

  constructor(belt: Belt) {
    this.belt = belt;
  }

  /** A computed figure, with the table values that went into it. */
  add(step: Omit<Step, "citations">, ...hits: Hit[]): void {
    this.steps.push({ ...step, citations: hits.map((hit) => cite(this.belt.source, hit)) });
  }

  /** A figure read from a table. */
  read(name: string, hit: Hit, query: Query, unit?: string): void {
    this.add({ name, symbol: hit.table.symbol, value: hit.value, unit, formula: `for ${describe(query)}` }, hit);
  }

  warn(warning: string): void {
    this.warnings.push(warning);
  }
}

/** A step's constant. Reading the sources refuses a method that lacks one, so only a damaged dataset throws. */
export function constant({ step, constants }: BoundStep, name: string): number {
  const value = constants[name];
  if (value === undefined) throw new Error(`The dataset's step ${step} lacks the constant ${name}.`);
  return value;
}
