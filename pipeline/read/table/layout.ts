import { comparePlaces, InputError, type Problem } from "../../model/place.js";
import type { PrintedTable } from "../../model/rating-table.js";
import { keepData } from "./body.js";
import { canonicalCells } from "./canonical.js";
import type { Grid } from "./grid.js";
import { findHeader } from "./header.js";
import { teethAcross } from "./orientation.js";
import { fillShortRows } from "./short-rows.js";
import { mendSpacedRows } from "./spaced-rows.js";

/** Finds the rating table among a file's cells. Each step adds what it had to guess to `assumptions`. */
export function tableIn(grid: Grid): PrintedTable {
  const assumptions: Problem[] = [];
  const found = findHeader(grid);
  const data =
    grid.form === "spaced"
      ? fillShortRows(keepData(mendSpacedRows(found, assumptions), assumptions), assumptions)
      : keepData(found, assumptions);
  const { columns, rows } = canonicalCells(teethAcross(data, assumptions), grid.form);
  if (rows.length === 0) {
    throw new InputError(
      found.header[0] ?? grid.file,
      "No row of ratings follows this header. The file may be cut off.",
    );
  }
  return { file: grid.file, columns, rows, assumptions: assumptions.sort(comparePlaces) };
}
