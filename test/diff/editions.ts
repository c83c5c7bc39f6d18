import { diff, type Diff } from "../../pipeline/diff/index.js";
import { ratingCsv, source, sourceYaml, Workspace } from "../support/cli.js";

export type Files = Record<string, string>;

/** The folders `old` and `new`. Each holds a made-up source, with these files in place of its own. */
export function editions(old: Files, next: Files): Workspace {
  const within = (folder: string, files: Files): Files => ({
    ...source(ratingCsv(), folder),
    ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text])),
  });
  return new Workspace({ ...within("old/acme", old), ...within("new/acme", next) });
}

export function compare(old: Files, next: Files): Diff {
  const space = editions(old, next);
  return diff(space.path("old"), space.path("new"));
}

export const table = (csv: string): Files => ({ "ratings/T5.csv": csv });
export const described = (from: string, to: string): Files => ({ "source.yaml": sourceYaml.replace(from, to) });
export const small = "rpm,12,14\n100,10.0,12.0\n200,20.0,24.0\n300,30.0,36.0\n";
