import { cellsBeyondJump } from "./column-jumps.js";
import {
  agrees,
  costOf,
  describeRelabelling,
  describeScaledBlock,
  describeSlide,
  explainCells,
  findRelabelling,
  findScaledBlocks,
  findShift,
  mismatchCost,
  neighboursIn,
  spills,
  undoShifts,
  undoSlide,
  without,
  type Diagnosis,
  type Relabelling,
  type Shift,
} from "../diagnose/index.js";
import {
  arrange,
  columnOf,
  neighbourOf,
  printExactly,
  ratedCellsOf,
  rowOf,
  withValues,
  type Field,
  type Grid,
} from "../grid/index.js";
import type { Outliers } from "../outliers/index.js";
import { roughnessOf } from "./roughness.js";
import { findSlide } from "./slides.js";
import { findShiftedBlock } from "./shifted-blocks.js";
import { groupBy, least, range, sampleOf, shareOf } from "../../common/collections.js";
import { median } from "../../common/statistics.js";

/** Faults of a whole row, column or block, and the grid with them undone. */
export interface Repair {
  readonly diagnoses?: readonly Diagnosis[];
  readonly shifts?: readonly Shift[];
  readonly grid: Grid;
}

function relabel(field: Field, trusted: Uint8Array, found: readonly Relabelling[]): Repair {
  const { grid } = field;
  const axes = { rpm: [...grid.rpm], teeth: [...grid.teeth] };
  for (const { axis, line, label } of found) axes[axis][line] = label;
  const rest = without(
    trusted,
    found.flatMap(({ axis, line }) => ratedCellsOf(grid, axis, line)),
  );
  return {
    diagnoses: found.map((one) => describeRelabelling(field, rest, one)),
    grid: arrange(grid, axes.rpm, axes.teeth),
  };
}

function shiftBack({ grid }: Field, shifts: readonly Shift[]): Repair | undefined {
  return shifts.length > 0 ? { shifts, grid: undoShifts(grid, shifts) } : undefined;
}

/** A row ten times too large looks like a row for ten times the speed, but only a moved point ends in zeros. */
function isRescaledRow({ grid }: Field, { line, label }: Relabelling): boolean {
  const factor = label / grid.rpm[line]!;
  const cells = ratedCellsOf(grid, "rpm", line);
  return [10, 100].includes(factor) && cells.every((index) => printExactly(grid.values[index]! / factor, grid));
}

function repairRows(field: Field, { trusted, indices }: Outliers): Repair | undefined {
  const { grid } = field;
  const neighbours = neighboursIn(field, trusted);
  const isOff = (index: number): boolean => !agrees(grid.values[index]!, neighbours.expect(index));
  const shifts: Shift[] = [];
  const labels: Relabelling[] = [];
  for (const [row, suspects] of groupBy(indices, (index) => rowOf(grid, index))) {
    const cells = ratedCellsOf(grid, "rpm", row);
    // A row that was kept out only for the company it is in needs no repair.
    if (suspects.length < 3 || suspects.filter(isOff).length < 2) continue;
    const rest = without(trusted, cells);
    const reference = neighboursIn(field, rest);
    const found = findShift(grid, suspects, reference);
    const shift = found && suspects.length >= found.run.length / 4 ? found : undefined;
    const label = suspects.length * 2 > cells.length ? findRelabelling(field, rest, "rpm", row) : undefined;
    if (shift && !(label && (spills(grid, shift) || label.cost + 1 < shift.cost))) shifts.push(shift);
    else if (label && !isRescaledRow(field, label)) labels.push(label);
  }
  if (labels.length > 0) return relabel(field, trusted, labels);
  return shiftBack(field, shifts);
}

function repairScale(field: Field, { trusted, indices }: Outliers): Repair | undefined {
  const { grid } = field;
  const reference = neighboursIn(field, trusted);
  const blocks = findScaledBlocks(grid, indices, reference);
  if (blocks.length === 0) return undefined;
  const diagnoses = blocks.map((block) => describeScaledBlock(grid, block, reference));
  const cells = blocks.flatMap((block) => [...block.keys()].sort((a, b) => a - b));
  const suggested = diagnoses.flatMap(({ blames }) => blames.map((blame) => Number(blame.suggested)));
  return {
    diagnoses,
    grid: withValues(
      grid,
      cells.map((index, k) => [index, suggested[k]!]),
    ),
  };
}

/** How badly a column fits between the others, judged by its faster half, which has more digits. */
function columnCost(field: Field, trusted: Uint8Array, column: number): number {
  const { grid } = field;
  const cells = ratedCellsOf(grid, "teeth", column);
  const reference = neighboursIn(field, without(trusted, cells));
  const costs = sampleOf(cells.slice(cells.length / 2), 3).map((index) => {
    const expected = reference.expect(index);
    return expected ? costOf(grid.values[index]!, expected) : 0;
  });
  return median(costs);
}

/** A column that repeats its neighbour is smooth in itself, so no single cell of it stands out. */
function repairCopiedColumn(field: Field, { trusted }: Outliers): Repair | undefined {
  const { grid } = field;
  const left = range(grid.teeth.length - 1).find((column) => {
    const middle = Math.floor(grid.rpm.length / 2) * grid.teeth.length + column;
    if (Math.abs(grid.values[middle]! - grid.values[middle + 1]!) > 0) return false;
    const cells = ratedCellsOf(grid, "teeth", column).filter((index) => field.digit[index]! < 0.01);
    return (
      cells.length >= 4 &&
      shareOf(cells, (index) => grid.values[index] === grid.values[neighbourOf(grid, index, 0, 1)]) > 0.9
    );
  });
  if (left === undefined) return undefined;
  const rest = without(
    trusted,
    [left, left + 1].flatMap((column) => ratedCellsOf(grid, "teeth", column)),
  );
  const copy = least([left + 1, left], (column) => -columnCost(field, rest, column))!;
  const cells = ratedCellsOf(grid, "teeth", copy);
  const others = without(trusted, cells);
  for (const index of ratedCellsOf(grid, "teeth", copy === left ? left + 1 : left)) others[index] = 1;
  const diagnoses = explainCells(grid, cells, neighboursIn(field, others));
  return { diagnoses, grid: arrange(grid, grid.rpm, grid.teeth.with(copy, NaN)) };
}

function repairColumnJump(field: Field, { trusted }: Outliers): Repair | undefined {
  const { grid } = field;
  for (const column of grid.teeth.length >= 4 ? [0, grid.teeth.length - 1] : []) {
    const cells = cellsBeyondJump(field, column);
    if (cells.length === 0) continue;
    const diagnoses = explainCells(grid, cells, neighboursIn(field, without(trusted, cells)));
    return {
      diagnoses,
      grid: withValues(
        grid,
        cells.map((index) => [index, NaN]),
      ),
    };
  }
  return undefined;
}

function repairColumnLabel(field: Field, { trusted, indices, loneColumns }: Outliers): Repair | undefined {
  const { grid } = field;
  const crowded = [...groupBy(indices, (index) => columnOf(grid, index))].flatMap(([column, suspects]) =>
    suspects.length * 2 > ratedCellsOf(grid, "teeth", column).length ? column : [],
  );
  // A diameter vouches for its tooth count, and the grid already follows it where the two differ.
  const doubtful = [...new Set([...loneColumns, ...crowded])].filter(
    (column) =>
      grid.columns[column]!.diameter?.value === undefined && columnCost(field, trusted, column) > mismatchCost / 2,
  );
  const found = doubtful.flatMap(
    (column) => findRelabelling(field, without(trusted, ratedCellsOf(grid, "teeth", column)), "teeth", column) ?? [],
  );
  const best = least(found, ({ cost }) => cost);
  return best && best.cost < 2 ? relabel(field, trusted, [best]) : undefined;
}

function repairSlide(field: Field): Repair | undefined {
  const slide = findSlide(field);
  return slide && { diagnoses: [describeSlide(field.grid, slide)], grid: undoSlide(field.grid, slide) };
}

/** Rows that moved a column look much like rows that slid under their speeds. */
function smootherOf(first: Repair | undefined, second: Repair | undefined): Repair | undefined {
  return first && second ? least([first, second], ({ grid }) => roughnessOf(grid)) : (first ?? second);
}

/** Finds the next broad fault. Undoing it brings its cells back into use, and may uncover another. */
export function findRepair(field: Field, outliers: Outliers): Repair | undefined {
  return (
    smootherOf(repairSlide(field), shiftBack(field, findShiftedBlock(field, outliers))) ??
    repairRows(field, outliers) ??
    repairScale(field, outliers) ??
    repairCopiedColumn(field, outliers) ??
    repairColumnJump(field, outliers) ??
    repairColumnLabel(field, outliers)
  );
}
