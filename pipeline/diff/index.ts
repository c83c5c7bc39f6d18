import type { Dataset, MethodStep, SourceData } from "../engine/dataset.js";
import { count } from "../model/wording.js";
import { kindOf, pairsOf, valueChange, type Change, type Diff, type Risk } from "./change.js";
import { factorChanges } from "./factors.js";
import { ratingChanges } from "./ratings.js";
import { readVersion, type Version } from "./version.js";

export type { Change, Diff };

const riskOrder: readonly (Risk | undefined)[] = ["fell", "unrated", "stricter", undefined];

/** Each step by its name and profiles, with what the engine reads of it. */
function stepsOf(method: readonly MethodStep[]): [string, string][] {
  return method.map(({ step, profiles, tables, constants, strict }) => {
    const settings = [...tables, ...Object.entries(constants).map((constant) => constant.join(" "))].sort();
    return [
      profiles ? `${step} for ${profiles.toSorted().join(", ")}` : step,
      [...settings, ...(strict ? ["strict"] : [])].join(", ") || "no settings",
    ];
  });
}

function sourceChanges(source: string, old: SourceData, next: SourceData): Change[] {
  const errata = pairsOf(Object.entries(old.errata), Object.entries(next.errata));
  return [
    ...factorChanges(source, old, next),
    ...pairsOf(stepsOf(old.method), stepsOf(next.method)).flatMap(([at, was, is]) =>
      valueChange({ source, at }, "step", was, is),
    ),
    ...valueChange({ source, at: "document" }, "field", old.document, next.document),
    // A reworded reason changes no value.
    ...errata.flatMap(([at, was, is]) => (was && is ? [] : valueChange({ source, at }, "erratum", was, is))),
  ];
}

/** What differs between two datasets: the risks first, and of ratings that fell, the worst. */
export function diffDatasets(old: Dataset, next: Dataset): Change[] {
  const pitches = pairsOf(Object.entries(old.profiles), Object.entries(next.profiles)).flatMap(([name, was, is]) =>
    was && is ? valueChange({ profiles: [name], at: "pitchMm" }, "field", was.pitchMm, is.pitchMm) : [],
  );
  const sources = pairsOf(Object.entries(old.sources), Object.entries(next.sources)).flatMap(
    ([source, was, is]): Change[] => [
      ...(was && is ? [] : [{ change: kindOf(was, is), subject: "source", source } as const]),
      ...ratingChanges(source, old, next),
      ...(was && is ? sourceChanges(source, was, is) : []),
    ],
  );
  const fall = ({ risk, percent = 0, percentPerMm = percent }: Change): number => (risk === "fell" ? percentPerMm : 0);
  return [...pitches, ...sources].sort(
    (a, b) => riskOrder.indexOf(a.risk) - riskOrder.indexOf(b.risk) || fall(a) - fall(b),
  );
}

function caveatsOf(name: string, { errors, violations }: Version): string[] {
  const unread = "Files that break their schema are left out, and so may show as added or removed.";
  if (errors === 0) return [];
  const open = `The ${name} sources have ${count(errors, "open error")}; see \`pitchline check\`.`;
  return [violations > 0 ? `${open} ${unread}` : open];
}

/** Compares two sources folders or datasets by their meaning after errata. */
export function diff(oldPath: string, newPath: string): Diff {
  const [old, next] = [readVersion(oldPath), readVersion(newPath)];
  return {
    formatVersion: 1,
    changes: diffDatasets(old.dataset, next.dataset),
    staleErrata: [...next.staleErrata].flatMap(([id, problem]) => (old.staleErrata.has(id) ? [] : problem)),
    caveats: [...caveatsOf("old", old), ...caveatsOf("new", next)],
  };
}
