import { own, type Dataset, type FactorData, type FactorKind, type MethodStep } from "./dataset.js";
import type { RatingData, SourceData, StepName } from "./dataset.js";
import { holdsFor, unknownProfile, unknownSource } from "./lookup.js";
import type { Refusal } from "./result.js";

/** A method step with its tables at hand. */
export interface BoundStep extends Omit<MethodStep, "tables"> {
  readonly tables: readonly FactorData[];
}

/** One profile as one source sells it. */
export interface Belt {
  readonly ok: true;
  readonly sourceId: string;
  readonly source: SourceData;
  readonly profile: string;
  readonly pitchMm: number;
  readonly rating?: RatingData;
  /** The steps of the source's method that hold for this profile. */
  readonly steps: { readonly [S in StepName]?: BoundStep };
}

export function findBelt(dataset: Dataset, sourceId: string, profile: string): Belt | Refusal {
  const source = own(dataset.sources, sourceId);
  if (!source) return unknownSource(dataset, sourceId);
  const data = own(dataset.profiles, profile);
  if (!data) return unknownProfile(dataset, profile);

  const steps: { [S in StepName]?: BoundStep } = {};
  for (const step of source.method) {
    if (!holdsFor(step, profile) || steps[step.step]) continue;
    const tables = step.tables.map((id) => own(source.factors, id));
    steps[step.step] = { ...step, tables: tables.filter((table): table is FactorData => table !== undefined) };
  }
  return {
    ok: true,
    sourceId,
    source,
    profile,
    pitchMm: data.pitchMm,
    rating: own(data.sources, sourceId)?.rating,
    steps,
  };
}

export function tableOf(step: BoundStep | undefined, kind: FactorKind): FactorData | undefined {
  return step?.tables.find((table) => table.kind === kind);
}
