import { groupBy, least } from "../../common/collections.js";
import { sum } from "../../common/statistics.js";
import {
  agrees,
  describeScaledBlock,
  describeSlide,
  findRelabelling,
  findScaledBlocks,
  findShift,
  neighboursIn,
  spills,
  undoShifts,
  undoSlide,
  without,
  type Diagnosis,
  type Relabelling,
  type Shift,
} from "../diagnose/index.js";
import { axes, printExactly, ratedCellsOf, rowOf, withValues, type Field, type Grid } from "../grid/index.js";
import type { Outliers } from "../outliers/index.js";
import { findSlide, roughnessOf } from "../slides/index.js";
import { repairBulge, repairColumnJump, repairColumnLabel, repairCopiedColumn } from "./columns.js";
import { relabel } from "./relabel.js";
import { findShiftedBlock } from "./shifted-blocks.js";

/** Faults of a whole row, column or block, and the grid with them undone. */
export interface Repair {
  readonly diagnoses?: readonly Diagnosis[];
  readonly shifts?: readonly Shift[];
  readonly grid: Grid;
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

function repairSlide(field: Field): Repair | undefined {
  const slide = findSlide(field);
  return slide && { diagnoses: [describeSlide(field.grid, slide)], grid: undoSlide(field.grid, slide) };
}

/** Rows that moved a column look much like rows that slid under their speeds. */
function smootherOf(first: Repair | undefined, second: Repair | undefined): Repair | undefined {
  return first && second
    ? least([first, second], ({ grid }) => sum(axes.map((axis) => roughnessOf(grid, axis))))
    : (first ?? second);
}

/** Finds the next broad fault. Undoing it brings its cells back into use, and may uncover another. */
export function findRepair(field: Field, outliers: Outliers): Repair | undefined {
  return (
    smootherOf(repairSlide(field), shiftBack(field, findShiftedBlock(field, outliers))) ??
    repairRows(field, outliers) ??
    repairScale(field, outliers) ??
    repairCopiedColumn(field, outliers) ??
    repairColumnJump(field, outliers) ??
    repairColumnLabel(field, outliers) ??
    repairBulge(field)
  );
}
