import type { Sources } from "../model/sources.js";

/** Whether rules.yaml makes a rule's findings no faults, so that no other rule may leave a fault to it. */
export function isTurnedDown(id: string, { settings }: Sources): boolean {
  return settings.some(({ rule, severity }) => rule === id && (severity === "off" || severity === "note"));
}

/** The options with which a rule runs, for another that leaves faults to it. */
export function optionsOf<Options>({ id, options }: { id: string; options: Options }, { settings }: Sources): Options {
  return { ...options, ...settings.find(({ rule }) => rule === id)?.options };
}
