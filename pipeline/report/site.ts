import { dirname, relative, resolve } from "node:path";
import { printingGroups } from "../analysis/printings/index.js";
import { countOf, type CheckResult } from "../check.js";
import type { Dataset } from "../engine/dataset.js";
import type { Profile } from "../model/rating-table.js";
import type { Source } from "../model/sources.js";
import { normalize } from "../normalize/index.js";
import { collectEntries } from "./findings/collect.js";
import type { Entry } from "./findings/entry.js";
import { groupBy } from "../common/collections.js";
import { fileShower, PagePaths } from "./names.js";
import { sheetsOf, sheetsOfKind, type Sheet } from "./sheet.js";

/** All that the pages of one report share. */
export interface Site {
  /** Loose tables have no source, profile or calculator pages. */
  readonly isLoose: boolean;
  readonly sources: readonly Source[];
  readonly sheets: readonly Sheet[];
  readonly entries: readonly Entry[];
  readonly entriesBySheet: ReadonlyMap<Sheet | undefined, readonly Entry[]>;
  readonly sourcePaths: ReadonlyMap<Source, string>;
  /** The profiles that some source has or lost a table for, by name. */
  readonly profiles: ReadonlyMap<string, Profile & { readonly path: string }>;
  /** Groups of rating tables that hold the same data. */
  readonly printings: readonly (readonly Sheet[])[];
  /** Absent while an error is open, so that no page computes with a doubtful value. */
  readonly dataset?: Dataset;
  readonly showFile: (file: string) => string;
}

/** A page before it is put into the layout. */
export interface Page {
  readonly path: string;
  readonly title: string;
  readonly template: string;
  readonly view: object;
  /** Paths from the report's top folder. */
  readonly scripts?: readonly string[];
}

export interface Link {
  readonly name: string;
  /** From the report's top folder. */
  readonly path: string | undefined;
}

function assemble(result: CheckResult, sheets: Sheet[], showFile: Site["showFile"]): Site {
  const entries = collectEntries(result, sheets, showFile);
  const entriesBySheet = groupBy(entries, ({ sheet }) => sheet);
  const { sources } = result.corrected;
  const noPages = { sourcePaths: new Map(), profiles: new Map(), printings: [] };
  return { isLoose: true, sources, sheets, entries, entriesBySheet, showFile, ...noPages };
}

export function siteOf(result: CheckResult): Site {
  const { sources, profiles, root } = result.corrected;
  const paths = new PagePaths();
  const sheets = sources.flatMap((source) => sheetsOf(source, paths));
  const named = new Set([...sheets, ...sources.flatMap(({ losses }) => losses)].flatMap((item) => item.profiles));
  const covered = profiles.filter(({ name }) => named.delete(name));
  return {
    ...assemble(result, sheets, fileShower(root, "sources/")),
    isLoose: false,
    printings: printingGroups(result.corrected).map((group) =>
      sheetsOfKind(sheets, "rating").filter(({ table }) => group.includes(table)),
    ),
    dataset: countOf(result.faults, "error") === 0 ? normalize(result.corrected) : undefined,
    sourcePaths: new Map(sources.map((source) => [source, paths.claim("sources", source.id)])),
    profiles: new Map(covered.map((known) => [known.name, { ...known, path: paths.claim("profiles", known.name) }])),
  };
}

function commonFolder(files: readonly string[]): string {
  let folder = dirname(resolve(files[0] ?? "."));
  const isOutside = (file: string): boolean => /^\.\.([\\/]|$)/.test(relative(folder, file));
  while (files.some(isOutside) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

/** Takes each loose table as a source that is named after its file. A single table's page is the front page. */
export function looseSiteOf(results: readonly CheckResult[]): Site {
  const [first] = results;
  if (!first) throw new RangeError("A report needs at least one table.");
  const showFile = fileShower(
    commonFolder(results.flatMap(({ printed }) => printed.sources.map(({ file }) => file))),
    "",
  );
  const byFile = new Map(
    results.flatMap(({ corrected, faults }) =>
      corrected.sources.map((source) => {
        const id = showFile(source.file);
        const own = faults.map((fault) => ({ ...fault, source: id }));
        return [id, { source: { ...source, id, name: id }, faults: own }] as const;
      }),
    ),
  );
  const sources = [...byFile.values()].map(({ source }) => source);
  const merged = { ...first.corrected, sources };
  const faults = [...byFile.values()].flatMap((table) => table.faults);
  const result = { ...first, printed: merged, corrected: merged, faults };
  const paths = new PagePaths();
  const sheets = sources
    .flatMap((source) => sheetsOf(source, paths))
    .map((sheet) => ({ ...sheet, fullName: sheet.source.name, path: sources.length > 1 ? sheet.path : "index.html" }));
  return assemble(result, sheets, showFile);
}

export function sourceLink({ sourcePaths }: Site, source: Source): Link {
  return { name: source.name, path: sourcePaths.get(source) };
}

export function profileLink({ profiles }: Site, name: string): Link {
  return { name, path: profiles.get(name)?.path };
}
