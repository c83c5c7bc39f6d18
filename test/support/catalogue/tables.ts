import { pick, type Random } from "../../bench/slips.js";

/** A made-up rating table, with its numbers as an import must give them. */
export interface MadeUpTable {
  readonly profile: string;
  readonly pitchMm: number;
  readonly widthMm: number;
  readonly unit: "kW" | "W";
  readonly teeth: readonly number[];
  readonly rows: readonly { readonly rpm: string; readonly cells: readonly string[] }[];
}

export const between = (random: Random, least: number, most: number) =>
  least + Math.floor(random() * (most - least + 1));

const pitches = { XL: 5.08, L: 9.525, H: 12.7, T5: 5, T10: 10, "5M": 5, "8M": 8, "14M": 14, S8M: 8 };
const speeds = [
  20, 40, 60, 100, 200, 300, 400, 500, 600, 700, 800, 950, 1000, 1200, 1450, 1600, 1800, 2000, 2400, 2850, 3200, 3600,
  4000, 4500, 5000,
];
const teeth = [14, 15, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 40, 44, 48, 56, 60, 64, 72];

function someOf<Item>(random: Random, items: readonly Item[], amount: number): Item[] {
  const kept = [...items];
  while (kept.length > amount) kept.splice(Math.floor(random() * kept.length), 1);
  return kept;
}

/** Tables of different profiles. */
export function madeUpTables(random: Random, amount: number): MadeUpTable[] {
  return someOf(random, Object.entries(pitches), amount).map(([profile, pitchMm]) =>
    madeUpTable(random, profile, pitchMm),
  );
}

/** Blank where small pulleys run fast or large ones do, and with a misprint or two, which must come through. */
function madeUpTable(random: Random, profile: string, pitchMm: number): MadeUpTable {
  const [rpms, counts] = [
    someOf(random, speeds, between(random, 10, 22)),
    someOf(random, teeth, between(random, 6, 14)),
  ];
  const [unit, widthMm] = [pitchMm < 8 ? ("W" as const) : ("kW" as const), pick([10, 15, 20, 25, 40], random)];
  const pullN = pitchMm * widthMm * (2 + 2 * random());
  const [blankLeft, blankRight] = [between(random, 0, 3), between(random, 0, 4)];
  const rows = rpms.map((rpm, row) => {
    const fromEnd = rpms.length - 1 - row;
    const cells = counts.map((count, column) => {
      if (column < Math.min(2, blankLeft - fromEnd) || counts.length - 1 - column < Math.min(3, blankRight - fromEnd))
        return "";
      const watts =
        (pullN * (1 - 4 / count) * (1 - 0.15 * (rpm / 5000) * (1 + count / 72)) * rpm * count * pitchMm) / 60_000;
      return unit === "W" ? watts.toFixed(1) : (watts / 1000).toFixed(3);
    });
    return { rpm: String(rpm), cells };
  });
  for (let slips = between(random, 0, 2); slips > 0; slips--) {
    const [{ cells }, column] = [pick(rows, random), between(random, 0, counts.length - 1)];
    cells[column] = cells[column]!.replace(/[1-9]/, (digit) => String(((Number(digit) + 3) % 9) + 1));
  }
  return { profile, pitchMm, widthMm, unit, teeth: counts, rows };
}
