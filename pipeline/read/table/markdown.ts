import type { Cell } from "../../model/cell.js";
import type { Place } from "../../model/place.js";
import { limits } from "../limits.js";
import { cutLines, gridCell, locator, overLimit, type Grid, type Row } from "./grid.js";

export const bar = /(?<!\\)[|│]/;
const rule = /^[\s|:+=\u2500-\u257F-]*$/;
const emphasis = /^(\*{1,3}|_{1,3}|`)(\S.*)\1$/;

/** Text with bars between its cells. */
export function readMarkdown(text: string, file: string): Grid {
  return { file, form: "delimited", rows: cutLines(text, file, cutAtBars) };
}

function cutAtBars(line: string, start: Place): Row {
  if (rule.test(line)) return [];
  const fields = line.split(bar, limits.columns + 3);
  const placeAt = locator(line, start);
  let offset = 0;
  const cells = fields.map((field): Cell => {
    const trimmed = field.trim();
    const value = emphasis.exec(trimmed)?.[2] ?? trimmed;
    const at = placeAt(offset + field.indexOf(value));
    offset += field.length + 1;
    const text = value.replace(/<br ?\/?>|&nbsp;/gi, " ").replace(/\\([|*_-])/g, "$1");
    return gridCell(at, text.trim());
  });
  // The outer bars are a frame, with no cell beyond them.
  const row = cells.slice(cells[0]?.text ? 0 : 1, cells.at(-1)?.text ? undefined : -1);
  if (row.length > limits.columns) throw overLimit(start, "columns");
  return row;
}
