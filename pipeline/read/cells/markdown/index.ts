import type { Place } from "../../../model/place.js";
import { limits, overLimit } from "../../limits.js";
import { cutLines, locator, placedCell } from "../lines.js";
import type { Line, PlacedCell } from "../page.js";

export const bar = /(?<!\\)[|│]/;
const rule = /^[\s|:+=\u2500-\u257F-]*$/;
const emphasis = /^(\*{1,3}|_{1,3}|`)(\S.*)\1$/;

/** Text with bars between its cells. */
export function readMarkdown(text: string, start: Place): Line[] {
  return cutLines(text, start, cutAtBars);
}

function cutAtBars(line: string, start: Place): PlacedCell[] {
  if (rule.test(line)) return [];
  const fields = line.split(bar, limits.columns + 3);
  const placeAt = locator(line, start);
  // The outer bars are a frame, with no cell beyond them.
  const frame = fields[0]?.trim() ? 0 : 1;
  let offset = 0;
  const cells = fields.map((field, index): PlacedCell => {
    const trimmed = field.trim();
    const value = emphasis.exec(trimmed)?.[2] ?? trimmed;
    const at = placeAt(offset + field.indexOf(value));
    offset += field.length + 1;
    const text = value.replace(/<br ?\/?>|&nbsp;/gi, " ").replace(/\\([|*_-])/g, "$1");
    return placedCell(at, text.trim(), index - frame);
  });
  const row = cells.slice(frame, cells.at(-1)?.text ? undefined : -1);
  if (row.length > limits.columns) throw overLimit(start, "columns");
  return row;
}
