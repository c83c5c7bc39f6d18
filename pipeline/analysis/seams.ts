import type { Field } from "./field.js";
import { columnIndices, columnOf, rowIndices, rowOf } from "./grid.js";
import type { Runs } from "./screen.js";
import { range } from "./statistics.js";

interface Seam {
  readonly cells: readonly [number, number];
  readonly jumps: boolean;
}

/** Along teeth, whole columns step up by as much as double; only a wrong scale is a jump. */
const teethJump = Math.log(4);
const speedJump = 0.012;

/** Where trusted cells of one line follow each other without a smooth run through both. */
function seamsOf(
  field: Field,
  line: readonly number[],
  linked: Uint8Array,
  at: (index: number) => number,
  leastJump: number,
): Seam[] {
  const { logPull, digit } = field;
  const slope = (from: number | undefined, to: number | undefined): number =>
    from === undefined || to === undefined ? NaN : (logPull[to]! - logPull[from]!) / (at(to) - at(from));
  const seams: Seam[] = [];
  for (let k = 0; k + 1 < line.length; k++) {
    const [from, to] = [line[k]!, line[k + 1]!];
    if (linked[from] && to - from <= field.teethAxis.length) continue;
    const slopes = [slope(line[k - 1], from), slope(to, line[k + 2])];
    if (!slopes.every(Number.isFinite)) continue;
    // At a crease the slope across lies between the slopes on its two sides. At a jump it does not.
    const [low, high, width] = [Math.min(...slopes), Math.max(...slopes), at(to) - at(from)];
    const excess = Math.max(low - slope(from, to), slope(from, to) - high) * width;
    seams.push({ cells: [from, to], jumps: excess > leastJump + 1.5 * (digit[from]! + digit[to]!) });
  }
  return seams;
}

/**
 * Finds blocks that are smooth in themselves but do not join the rest, such as several shifted rows or a block out
 * of scale. Of two pieces with a jump between them, the smaller is taken to be wrong.
 */
export function detachedCells(field: Field, trusted: Uint8Array, alongSpeed: Runs, alongTeeth: Runs): number[] {
  const { grid, speedAxis, teethAxis } = field;
  const isTrusted = (index: number): boolean => trusted[index] === 1;
  const seams = [
    ...teethAxis.flatMap((_, column) =>
      seamsOf(
        field,
        columnIndices(grid, column).filter(isTrusted),
        alongSpeed.linked,
        (index) => speedAxis[rowOf(grid, index)]!,
        speedJump,
      ),
    ),
    ...speedAxis.flatMap((_, row) =>
      seamsOf(
        field,
        rowIndices(grid, row).filter(isTrusted),
        alongTeeth.linked,
        (index) => teethAxis[columnOf(grid, index)]!,
        teethJump,
      ).filter(({ jumps }) => jumps),
    ),
  ];
  if (!seams.some(({ jumps }) => jumps)) return [];

  const parents = range(trusted.length);
  const sizes = Array.from(trusted);
  const pieceOf = (index: number): number => {
    while (parents[index] !== index) index = parents[index] = parents[parents[index]!]!;
    return index;
  };
  const join = (a: number, b: number): void => {
    const [first, second] = [pieceOf(a), pieceOf(b)];
    if (first === second || !trusted[a] || !trusted[b]) return;
    parents[second] = first;
    sizes[first]! += sizes[second]!;
  };
  for (let index = 0; index < trusted.length; index++) {
    if (alongSpeed.linked[index]) join(index, index + teethAxis.length);
    if (alongTeeth.linked[index]) join(index, index + 1);
  }

  const tally = (): { cells: readonly [number, number]; balance: number }[] => {
    const votes = new Map<string, { cells: readonly [number, number]; balance: number }>();
    for (const { cells, jumps } of seams) {
      const key = cells
        .map(pieceOf)
        .sort((a, b) => a - b)
        .join();
      votes.set(key, { cells, balance: (votes.get(key)?.balance ?? 0) + (jumps ? -1 : 1) });
    }
    return [...votes.values()];
  };
  for (const { cells, balance } of tally()) if (balance > 0) join(...cells);
  const detached = new Set<number>();
  for (const { cells, balance } of tally()) {
    const [first, second] = [pieceOf(cells[0]), pieceOf(cells[1])];
    if (balance < 0 && first !== second) detached.add(sizes[first]! < sizes[second]! ? first : second);
  }
  return range(trusted.length).filter((index) => trusted[index] && detached.has(pieceOf(index)));
}
