import { isAbsolute, relative, resolve, sep } from "node:path";

/** A file's path from the repository's root, which is how CI services find it; undefined for a file outside. */
export function repositoryPath(file: string, root: string): string | undefined {
  const steps = relative(root, resolve(file)).split(sep);
  return steps[0] === ".." || isAbsolute(steps.join(sep)) ? undefined : steps.join("/") || ".";
}
