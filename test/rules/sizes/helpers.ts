import { join } from "node:path";
import { checkSources } from "../../../pipeline/check.js";
import { source, Workspace } from "../../support/cli.js";

export const sizesYaml = (list: string, profile = "T5"): string =>
  `formatVersion: 1\nsizes:\n  ${profile}:\n    ${list}\n`;

export function checkWith(files: Record<string, string>) {
  return checkSources(join(new Workspace({ ...source(), ...files }).root, "sources"));
}

export function findingsOfSizes(list: string, folder: string, profile?: string): string[] {
  const { faults } = checkWith({ [`${folder}/sizes.yaml`]: sizesYaml(list, profile) });
  return faults.map(({ rule, line, message }) => `${rule} ${line}: ${message}`);
}
