import { decimalsOf } from "../../pipeline/model/cell.js";

/** Seeded typing slips. Written apart from the product's own slip diagnosis, so that neither proves the other. */

export type Random = () => number;

/** Mulberry32. */
export function seeded(seed: number): Random {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let t = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}

export const slipKinds = ["changed digit", "swapped digits", "dropped digit", "moved point", "copied neighbour"];

export interface Slip {
  kind: string;
  row: number;
  column: number;
  right: string;
  typed: string;
  lastDigit: number;
}

export const pick = <Item>(items: readonly Item[], random: Random) => items[Math.floor(random() * items.length)];

function mistype(kind: string, text: string, neighbours: string[], random: Random) {
  const places = [...text].flatMap((character, at) => (character === "." ? [] : at));
  const characters = [...text];
  const at = pick(places, random);
  if (kind === "copied neighbour") return pick(neighbours, random) ?? text;
  if (kind === "moved point") {
    const up = random() < 0.5;
    return (Number(text) * (up ? 10 : 0.1)).toFixed(Math.max(0, decimalsOf(text) + (up ? -1 : 1)));
  }
  if (kind === "changed digit") characters[at] = String(Math.floor(random() * 10));
  if (kind === "dropped digit") characters[at] = "";
  if (kind === "swapped digits") {
    const next = places[places.indexOf(at) + 1] ?? at;
    [characters[at], characters[next]] = [characters[next], characters[at]];
  }
  return characters.join("");
}

/** The most decimals among cells with as many digits before the point, since some tables drop trailing zeros. */
function lastDigitAt(cells: string[][], text: string) {
  const length = (cell: string) => cell.split(".")[0].length;
  const alike = cells.flat().filter((cell) => cell !== "" && length(cell) === length(text));
  return 10 ** -Math.max(...alike.map(decimalsOf));
}

/** Picks slips of any kind anywhere in the grid, each off by more than 1 % and more than three last digits. */
export function pickSlips(cells: string[][], count: number, random: Random) {
  const slips: Slip[] = [];
  while (slips.length < count) {
    const kind = pick(slipKinds, random);
    for (let attempt = 0; attempt < 200; attempt++) {
      const row = Math.floor(random() * cells.length);
      const column = Math.floor(random() * cells[row].length);
      const right = cells[row][column];
      if (!right || slips.some((slip) => slip.row === row && slip.column === column)) continue;
      const around = [
        cells[row][column - 1],
        cells[row][column + 1],
        cells[row - 1]?.[column],
        cells[row + 1]?.[column],
      ];
      const typed = mistype(kind, right, around.filter(Boolean), random);
      const [error, lastDigit] = [Math.abs(Number(typed) - Number(right)), lastDigitAt(cells, right)];
      if (!(Number(typed) > 0) || error <= 0.01 * Number(right) || error <= 3.001 * lastDigit) continue;
      slips.push({ kind, row, column, right, typed, lastDigit });
      break;
    }
  }
  return slips;
}
