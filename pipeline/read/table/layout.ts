import { comparePlaces, InputError, type Problem } from "../../model/place.js";
import type { PrintedTable } from "../../model/rating-table.js";
import { keepData } from "./body.js";
import { canonicalCells } from "./canonical.js";
import type { Block, Grid } from "./grid.js";
import { findHeader } from "./header.js";
import { teethAcross } from "./orientation.js";
import { fillShortRows } from "./short-rows.js";
import { mendSpacedRows } from "./spaced-rows.js";
import { joinSplitSpeeds } from "./split-speeds.js";

/** A step adds whatever it has to guess to `assumptions`. */
type Step = (block: Block, assumptions: Problem[]) => Block;

const steps: Readonly<Record<Grid["form"], readonly Step[]>> = {
  commas: [keepData, joinSplitSpeeds, teethAcross],
  delimited: [keepData, teethAcross],
  spaced: [mendSpacedRows, keepData, fillShortRows, teethAcross],
  workbook: [keepData, teethAcross],
};

/** Finds the rating table among a file's cells. */
export function tableIn(grid: Grid): PrintedTable {
  const assumptions: Problem[] = [];
  const found = findHeader(grid);
  const block = steps[grid.form].reduce((before, step) => step(before, assumptions), found);
  const { columns, rows } = canonicalCells(block, grid.form);
  if (rows.length === 0) {
    throw new InputError(
      found.header[0] ?? grid.file,
      "No row of ratings follows this header. The file may be cut off.",
    );
  }
  return { file: grid.file, columns, rows, assumptions: assumptions.sort(comparePlaces) };
}
