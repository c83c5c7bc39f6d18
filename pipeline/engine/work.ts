import type { Belt, BoundStep } from "./belt.js";
import type { Extras, Figures } from "./drive.js";
import type { Duty } from "./duty.js";
import type { Refusal } from "./result.js";
import type { Sheet } from "./sheet.js";

type Writable<T> = { -readonly [K in keyof T]: T[K] };

/** Answers that are the same for every candidate of one belt and duty. */
export type Memo = Map<unknown, unknown>;

/** One candidate drive on its way through a method. */
export interface Work {
  readonly belt: Belt;
  readonly duty: Duty;
  readonly memo: Memo;
  /** Each stage fills in its own figures. One that is not found yet, or cannot be, is NaN. */
  readonly figures: Writable<Figures & Extras>;
  /** Whether it misses a limit that another source states. */
  isDoubted: boolean;
  /** Absent during the search, so that only the drives that are kept pay for their words. */
  readonly sheet?: Sheet;
}

/** Finds an answer only the first time that its key is asked for. */
export function once<Answer>(memo: Memo, key: unknown, find: () => Answer): Answer {
  if (!memo.has(key)) memo.set(key, find());
  return memo.get(key) as Answer;
}

export type Stage = (work: Work) => Refusal | undefined | void;

/** A step of the method, run only where the source declares it. */
export type MethodStage = (work: Work, step: BoundStep) => Refusal | undefined | void;

/** A step's constant. Reading the sources refuses a method that lacks one, so only a damaged dataset throws. */
export function constant({ step, constants }: BoundStep, name: string): number {
  const value = constants[name];
  if (value === undefined) throw new Error(`The dataset's step ${step} lacks the constant ${name}.`);
  return value;
}
