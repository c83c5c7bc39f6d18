import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { compareText, InputError, problemAt, type Place, type Problem } from "../../model/place.js";
import { validate } from "../schema.js";
import { readText } from "../text.js";
import { parseYaml, type YamlFile } from "../yaml.js";

/** Joins with "/" on every system, since paths end up in findings. */
export function joinPath(...parts: string[]): string {
  return join(...parts).replaceAll(sep, "/");
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** A folder's entries in a fixed order, without hidden files and Excel's lock files. */
export function listFolder(path: string): string[] {
  const names = isFolder(path) ? readdirSync(path) : [];
  return names.filter((name) => !/^(\.|~\$)/.test(name)).sort(compareText);
}

/** Reads the files of one sources folder, and collects their problems so that one run reports them all. */
export class FolderReader {
  readonly unreadable: Problem[] = [];
  readonly violations: Problem[] = [];
  private readonly realRoot: string;

  constructor(readonly root: string) {
    this.realRoot = realpathSync.native(root);
  }

  complain(at: Place, message: string): void {
    this.violations.push(problemAt(at, message));
  }

  private leadsOut(path: string): boolean {
    let real: string;
    try {
      real = realpathSync.native(path);
    } catch {
      // The reader says why a path cannot be opened.
      return false;
    }
    return !real.startsWith(this.realRoot.endsWith(sep) ? this.realRoot : this.realRoot + sep);
  }

  /** Gives undefined when the file cannot be read, or is a link that leads out of the folder. */
  attempt<Result>(path: string, read: (path: string) => Result): Result | undefined {
    try {
      if (this.leadsOut(path)) {
        throw new InputError(path, "This path leads out of the sources folder. Copy the file in instead.");
      }
      return read(path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.unreadable.push(error.problem);
      return undefined;
    }
  }

  /** Gives undefined when the file cannot be read or breaks its schema. */
  yaml<Data>(path: string, schemaName: string): YamlFile<Data> | undefined {
    const yaml = this.attempt(path, () => parseYaml(readText(path), path));
    const violations = yaml ? validate(yaml, schemaName) : [];
    this.violations.push(...violations);
    return violations.length === 0 ? (yaml as YamlFile<Data> | undefined) : undefined;
  }

  optionalYaml<Data>(path: string, schemaName: string): YamlFile<Data> | undefined {
    return existsSync(path) ? this.yaml(path, schemaName) : undefined;
  }
}
