import { existsSync } from "node:fs";
import { join } from "node:path";
import { checkSources, countOf } from "../check.js";
import type { Dataset } from "../engine/dataset.js";
import { InputError, placeKey, problemAt, type Problem } from "../model/place.js";
import { normalize } from "../normalize/index.js";
import { readDataset } from "../read/dataset.js";
import { isFolder } from "../read/sources/folder.js";
import { staleErratum } from "../rules/file/stale-erratum.js";

/** One side of a comparison. A dataset was built from sources that passed, so it has no faults to tell of. */
export interface Version {
  readonly dataset: Dataset;
  /** By the erratum's id. */
  readonly staleErrata: ReadonlyMap<string, Problem>;
  readonly errors: number;
  readonly violations: number;
}

function readFolder(path: string): Version {
  const { printed, corrected, faults } = checkSources(path);
  const [unreadable] = printed.unreadable;
  if (unreadable) throw new InputError(unreadable, unreadable.message);
  const ids = new Map(printed.sources.flatMap(({ errata }) => errata).map((entry) => [placeKey(entry), entry.id]));
  const stale = faults.filter(({ rule }) => rule === staleErratum.id);
  return {
    dataset: normalize(corrected),
    staleErrata: new Map(
      stale.map((fault) => [ids.get(placeKey(fault)) ?? fault.message, problemAt(fault, fault.message)]),
    ),
    errors: countOf(faults, "error"),
    violations: printed.violations.length,
  };
}

/** Takes a sources folder, a dataset, or the folder that holds a dataset. */
export function readVersion(path: string): Version {
  const file = isFolder(path) ? join(path, "profiles.json") : path;
  if (!existsSync(path)) throw new InputError(path, "There is no such folder or file.");
  if (!existsSync(file)) return readFolder(path);
  return { dataset: readDataset(file), staleErrata: new Map(), errors: 0, violations: 0 };
}
