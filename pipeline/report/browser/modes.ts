import type { Duty } from "../../engine/duty.js";

type Name = keyof Duty;

interface ModeFields {
  /** In view at once, in this order. */
  readonly main: readonly Name[];
  /** Whether any other field bears on the answer. */
  readonly takes: (name: string) => boolean;
}

const among =
  (names: readonly Name[]) =>
  (name: string): boolean =>
    names.some((known) => known === name);

const pulleys = ["profile", "smallTeeth", "largeTeeth", "beltTeeth"] as const;
const service = ["hoursPerDay", "machine", "driver"] as const;
const isForSearch = among(["sizes", "perProfile"]);

export const modes = {
  design: { main: ["powerKw", "rpm", "ratio", "centreMm", ...service], takes: () => true },
  verify: {
    main: ["source", ...pulleys, "widthMm", "powerKw", "rpm", ...service],
    takes: (name) => !isForSearch(name),
  },
  geometry: {
    main: [...pulleys, "centreMm", "rpm"],
    takes: among(["source", "stockLengthsMm", "tensionN", "beltMassKgPerM"]),
  },
} satisfies Record<string, ModeFields>;

export type Mode = keyof typeof modes;

export function isMode(name: string): name is Mode {
  return Object.hasOwn(modes, name);
}

export function isUsed(mode: Mode, name: string): boolean {
  const { main, takes }: ModeFields = modes[mode];
  return among(main)(name) || takes(name);
}

/** The address of a duty in a mode, without the fields that the mode has no use for. */
export function addressOf(mode: Mode, duty: Partial<Duty>): string {
  const used = Object.entries(duty).filter(([name, value]) => value !== undefined && isUsed(mode, name));
  const query = new URLSearchParams([["mode", mode], ...used.map(([name, value]) => [name, String(value)])]);
  return `?${query.toString()}`;
}
