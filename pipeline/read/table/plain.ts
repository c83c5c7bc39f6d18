import Papa from "papaparse";
import { makeCell, type Cell } from "../../model/cell.js";
import type { PrintedTable, RatingColumn, RatingRow } from "../../model/rating-table.js";
import { diameterLabel } from "./body.js";
import { mostTeeth } from "./orientation.js";
import { maySplitSpeed } from "./split-speeds.js";

const plainHeader = /^rpm(?:,[1-9]\d{0,2}){1,200}\n/;
/** Small enough to be within every limit. */
const longestText = 30_000;
const longestLine = /^[^\n]{1000}/m;

/**
 * A short cut for a clean Rating CSV, which `check` reads by the dozen on each save. It gives what the full reader
 * would give, or undefined as soon as it meets anything that needs a decision.
 */
export function readPlainCsv(text: string, file: string): PrintedTable | undefined {
  if (text.length > longestText || !plainHeader.test(text) || /[" +-]/.test(text) || longestLine.test(text))
    return undefined;
  const [header = [], ...lines] = Papa.parse<string[]>(text.replace(/\n$/, ""), { delimiter: ",", newline: "\n" }).data;
  const teeth = plainCells(header, file, 1);
  const diameterLine = lines[0]?.[0] === diameterLabel ? lines.shift() : undefined;
  const diameters = diameterLine ? plainCells(diameterLine, file, 2) : [];
  if (!teeth || !diameters || diameters.length > teeth.length || lines.length === 0) return undefined;
  if (teeth.some(({ value = 0 }) => value > mostTeeth)) return undefined;

  const rows: RatingRow[] = [];
  for (const fields of lines) {
    const line = rows.length + (diameterLine ? 3 : 2);
    const rpm = makeCell({ file, line, column: 1 }, fields[0] ?? "");
    const cells = plainCells(fields, file, line);
    if (!rpm.value || !cells || cells.length < teeth.length) return undefined;
    if (cells.length > teeth.length && (fields.at(-1) === "" || maySplitSpeed(fields[0], fields[1]))) return undefined;
    rows.push({ rpm, cells });
  }
  const columns = teeth.map((count, index): RatingColumn => {
    const diameter = diameters[index];
    return diameter?.text ? { teeth: count, diameter } : { teeth: count };
  });
  return { file, columns, rows, assumptions: [] };
}

/** The cells after a row's label, if each is empty or a number above zero. */
function plainCells(fields: readonly string[], file: string, line: number): Cell[] | undefined {
  const cells: Cell[] = [];
  const at = { file, line, column: 1 };
  for (let index = 1; index < fields.length; index++) {
    at.column += (fields[index - 1]?.length ?? 0) + 1;
    const cell = makeCell(at, fields[index] ?? "");
    if (!cell.value && cell.text !== "") return undefined;
    cells.push(cell);
  }
  return cells;
}
