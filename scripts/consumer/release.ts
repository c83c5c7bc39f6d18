// A program written against the release 610b375, which must compile for ever. It is never run.
import * as lib from "pitchline";
import * as engine from "pitchline/engine";

export type Library = [
  lib.BuildOptions,
  lib.BuildResult,
  lib.Cell,
  lib.Change,
  lib.CheckOptions,
  lib.CheckResult,
  lib.Dataset,
  lib.Design,
  lib.DesignResult,
  lib.Diff,
  lib.Duty,
  lib.Entry,
  lib.Erratum,
  lib.FactorTable,
  lib.Fault,
  lib.Finding,
  lib.LooseOptions,
  lib.Place,
  lib.PrintedTable,
  lib.RatingTable,
  lib.Report,
  lib.Rule,
  lib.Scope,
  lib.Severity,
  lib.Source,
  lib.Sources,
];

export type Engine = [
  engine.Citation,
  engine.Correction,
  engine.Dataset,
  engine.Design,
  engine.DesignResult,
  engine.DriverId,
  engine.Duty,
  engine.FactorData,
  engine.FactorKind,
  engine.FactorQuery,
  engine.FactorResult,
  engine.FactorTableId<"misumi">,
  engine.IdlerPosition,
  engine.MachineId,
  engine.ProfileName,
  engine.Pulleys,
  engine.Rating,
  engine.RatingData,
  engine.RatingQuery,
  engine.Refusal,
  engine.RefusalCode,
  engine.Rejection,
  engine.ServiceQuery,
  engine.ServiceResult,
  engine.SourceId,
  engine.Step,
];

const rule = lib.defineRule({
  id: "house/rule",
  scope: "factor-table",
  severity: "warning",
  summary: "",
  description: "",
  options: { most: 1 },
  *check(table, { most }) {
    if (lib.gridsOf(table).length > most) yield { at: table, message: lib.profilesOf(table).join() };
  },
});

const sources: lib.Sources = lib.readSources("belts");
const result: lib.CheckResult = lib.check(sources, { errata: false, rules: [rule] });
const loose: lib.CheckResult = lib.checkTable("T5.xlsx", { profile: "T5", unit: "W", widthMm: 10, sheet: "1" });
const tables: lib.PrintedTable[] = [lib.readTable("T5.xlsx", { sheet: "1" }), lib.parseTable("rpm,12", "T5.csv")];
const dataset: lib.Dataset = lib.readDataset("profiles.json");
const pulleys: engine.Pulleys = { smallDiameterMm: engine.pitchDiameterMm(20, 5), largeDiameterMm: 60 };
const duty = { powerKw: 2.2, rpm: 1430, ratio: 4, centreMm: 500, stockLengthsMm: [1600.2] };

export const findings: lib.Finding[] = [...result.faults, ...loose.faults].map(lib.toFinding);
export const texts: string[] = tables.map(lib.formatRatingCsv);
export const built: lib.BuildResult = lib.build("belts", { out: "site", check: true, rules: [], onStep: () => {} });
export const diffs: lib.Diff[] = [lib.diff("old", "new")];
export const changes: readonly lib.Change[] = lib.diffDatasets(dataset, lib.normalize(result.corrected));
export const designs: [lib.DesignResult, engine.DesignResult] = [lib.design(dataset, duty), engine.design(duty)];
export const answers: boolean[] = [
  lib.rating(dataset, { source: "acme", profile: "T5", teeth: 20, rpm: 1000 }).ok,
  lib.factor(dataset, { source: "acme", kind: "width-factor", widthMm: 16 }).ok,
  engine.factor({ source: "misumi", kind: "width-factor", profile: "T5", widthMm: 15 }).ok,
  engine.serviceFactor({ source: "misumi", profile: "T5", rpm: 1000 }).ok,
];
export const centreMm: number | undefined = engine.centreDistanceMm(pulleys, engine.beltLengthMm(pulleys, 300));
