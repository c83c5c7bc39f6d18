import { comparePlaces, InputError, placeKey, problemAt, type Problem } from "../../../model/place.js";
import type { PrintedTable } from "../../../model/rating-table.js";
import { isFilled } from "../../table/grid.js";
import { hasHeader } from "../../table/header.js";
import { tableIn } from "../../table/layout.js";
import { Archive } from "./archive.js";
import { readContents, type Contents, type SheetEntry } from "./contents.js";
import { readSheet, type Sheet } from "./sheet.js";

/** The table on the chosen sheet of an .xlsx file, or on the only sheet that holds one. */
export function readWorkbook(bytes: Uint8Array, file: string, choice: string | undefined): PrintedTable {
  const archive = new Archive(bytes, file);
  const contents = readContents(archive);
  const sheet =
    choice === undefined
      ? onlySheetWithTable(archive, contents)
      : readSheet(archive, chosenSheet(contents.sheets, choice, file).path, contents);
  const table = tableIn(sheet);
  return { ...table, assumptions: [...table.assumptions, ...mergedRatings(table, sheet)].sort(comparePlaces) };
}

function chosenSheet(sheets: readonly SheetEntry[], choice: string, file: string): SheetEntry {
  const sheet =
    sheets.find(({ name }) => name.trim().toLowerCase() === choice.trim().toLowerCase()) ??
    (/^\d+$/.test(choice) ? sheets[Number(choice) - 1] : undefined);
  if (!sheet) throw new InputError(file, `There is no sheet "${choice}". The sheets are ${listed(sheets)}.`);
  return sheet;
}

function onlySheetWithTable(archive: Archive, contents: Contents): Sheet {
  const visible = contents.sheets.filter(({ isHidden }) => !isHidden);
  const withTables: SheetEntry[] = [];
  let found: Sheet | undefined;
  for (const entry of visible) {
    const sheet = readSheet(archive, entry.path, contents);
    // A lone sheet is read in any case, for the more exact message.
    if (visible.length > 1 && !hasHeader(sheet)) continue;
    withTables.push(entry);
    found ??= sheet;
  }
  if (!found)
    throw new InputError(archive.file, `No rating table is found. The sheets are ${listed(contents.sheets)}.`);
  if (withTables.length > 1) {
    throw new InputError(archive.file, `Several sheets hold a table: ${listed(withTables)}. Choose one with --sheet.`);
  }
  return found;
}

function listed(sheets: readonly SheetEntry[]): string {
  return sheets.map(({ name }) => `"${name}"`).join(", ");
}

/** A rating that is merged over other ratings' places may be meant for them too. */
function mergedRatings({ columns, rows }: PrintedTable, { merges }: Sheet): Problem[] {
  if (merges.length === 0) return [];
  const lastCells = new Map(merges.map(([first, last]) => [placeKey(first), last]));
  return rows.flatMap(({ cells }, row) =>
    cells.flatMap((cell, column) => {
      const last = isFilled(cell) && column < columns.length && lastCells.get(placeKey(cell));
      const covers = [cells[column + 1], rows[row + 1]?.cells[column]].some(
        (next) => last && next && next.line <= last.line && next.column <= last.column,
      );
      return covers
        ? [problemAt(cell, "This merged cell is read once. The cells it covers are taken as not rated.")]
        : [];
    }),
  );
}
