import { existsSync } from "node:fs";
import type { MethodStep, StepName } from "../../engine/dataset.js";
import type { FactorKind, FactorTable } from "../../model/factor-table.js";
import type { DeclaredStep } from "../../model/method.js";
import { listOf, quote } from "../../model/wording.js";
import { joinPath, type FolderReader } from "./folder.js";
import type { YamlFile } from "../yaml.js";

export type StepEntry = Omit<MethodStep, "tables" | "constants"> & Partial<MethodStep>;

interface Needs {
  readonly tables?: readonly FactorKind[];
  readonly optionalTables?: readonly FactorKind[];
  readonly constants?: readonly string[];
  readonly optionalConstants?: readonly string[];
}

/** What the engine reads in each step. */
const needs: Readonly<Record<StepName, Needs>> = {
  "service-factor": {
    tables: ["service-factor"],
    optionalTables: [
      "driver-class",
      "machine-class",
      "ratio-addition",
      "idler-addition",
      "extra-idler-addition",
      "hours-addition",
      "start-stop-addition",
      "low-speed-addition",
      "start-stop-multiplier",
      "motor-factor",
    ],
  },
  "minimum-teeth": { tables: ["minimum-teeth"] },
  "speed-limit": { tables: ["speed-limit"] },
  "speed-warning": { constants: ["beltSpeedMs"] },
  "formula-rating": { tables: ["belt-constants", "reference-width"] },
  "mesh-count": { constants: ["divisor"] },
  "mesh-table": { tables: ["mesh-factor"] },
  "mesh-formula": { constants: ["fullTeeth", "lossPerTooth"] },
  "length-factor": { tables: ["length-factor"] },
  "width-estimate": {},
  "width-table": { tables: ["width-factor"] },
  "width-law": { tables: ["standard-width"], constants: ["exponent"], optionalConstants: ["decimals"] },
  "take-up": { tables: ["take-up"], optionalTables: ["flange-allowance"] },
  "installation-tension": { tables: ["installation-tension"] },
  deflection: { constants: ["shareOfSpan"] },
  "deflection-force": { tables: ["installation-tension"], constants: ["divisor", "blankCorrection"] },
  "static-shaft-load": {},
  "span-tensions": { constants: ["tight", "slack", "relief", "reliefFromServiceFactor"] },
  "belt-pull": {},
  "belt-mass": { tables: ["unit-mass"] },
  tolerances: { tables: ["tolerance"] },
};

function* mismatches(
  noun: string,
  given: readonly string[],
  needed: readonly string[] = [],
  optional: readonly string[] = [],
): Iterable<string> {
  const missing = needed.filter((name) => !given.includes(name));
  if (missing.length > 0) yield `needs the ${noun} ${listOf(missing.map(quote))}`;
  const unused = given.filter((name) => !needed.includes(name) && !optional.includes(name));
  if (unused.length > 0) yield `takes no ${noun} ${listOf(unused.map(quote), "or")}`;
}

export function readMethod(
  reader: FolderReader,
  yaml: YamlFile<{ method?: StepEntry[] }>,
  source: string,
  factors: readonly FactorTable[],
): DeclaredStep[] {
  return (yaml.data.method ?? []).flatMap(({ tables = [], constants = {}, ...entry }, index) => {
    const place = yaml.placeAt(["method", index]);
    const kinds = tables.flatMap((id, at) => {
      const table = factors.find((known) => known.id === id);
      // A table that is there but faulty has its own finding.
      if (!table && !(id.startsWith("factors/") && existsSync(joinPath(reader.root, source, `${id}.yaml`)))) {
        reader.complain(yaml.placeAt(["method", index, "tables", at]), `The source has no table ${quote(id)}.`);
      }
      return table?.kind ?? [];
    });
    if (kinds.length < tables.length) return [];

    const need = needs[entry.step];
    const { decimals = 1 } = constants;
    const faults = [
      ...mismatches("table of the kind", kinds, need.tables, need.optionalTables),
      ...mismatches("constant", Object.keys(constants), need.constants, need.optionalConstants),
      ...(Number.isInteger(decimals) && decimals <= 9 ? [] : ['needs a whole number up to 9 for "decimals"']),
    ];
    for (const fault of faults) reader.complain(place, `The step ${entry.step} ${fault}.`);
    return faults.length > 0 ? [] : { ...entry, tables, constants, ...place };
  });
}
