import Papa from "papaparse";
import { InputError, startOf } from "../../../model/place.js";
import { limits, overLimit } from "../../limits.js";
import { locator, placedCell } from "../lines.js";
import type { Line, PlacedCell } from "../page.js";

/** Text with commas, semicolons or tabs between its cells. */
export function readDelimited(original: string, file: string, delimiter: string): Line[] {
  const trimmed = withoutEmptyEnd(original, delimiter);
  checkSize(trimmed, file, delimiter);
  const hasQuotes = trimmed.includes('"');
  const text = hasQuotes ? tidyQuotes(trimmed, file, delimiter) : trimmed;
  const { data } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });

  // papaparse gives no positions, so its fields are followed through the text.
  const placeAt = locator(text, startOf(file));
  let offset = 0;
  const toCell = (field: string, index: number): PlacedCell => {
    const isQuoted = hasQuotes && text[offset] === '"';
    const value = field.trim();
    const indent = value.length === field.length ? 0 : field.indexOf(value);
    const cell = placedCell(placeAt(offset + (isQuoted ? 1 : 0) + indent), value, index);
    if (isQuoted) {
      offset += field.replaceAll('"', '""').length + 2;
      while (text[offset] === " ") offset++;
    } else offset += field.length;
    offset++;
    return cell;
  };
  return data.map((fields, top) => {
    const cells = fields.map(toCell);
    if (cells.length > limits.columns && cells.slice(limits.columns).some(({ text }) => text !== "")) {
      throw overLimit(cells[limits.columns] ?? file, "columns");
    }
    return { top, height: 1, cells };
  });
}

/** Excel may save a million rows of bare separators below a table. They count against no limit. */
function withoutEmptyEnd(text: string, delimiter: string): string {
  let end = text.length;
  while (end > 0 && `\n ${delimiter}`.includes(text.charAt(end - 1))) end--;
  const lineEnd = text.indexOf("\n", end);
  return lineEnd < 0 ? `${text}\n` : text.slice(0, lineEnd + 1);
}

function checkSize(text: string, file: string, delimiter: string): void {
  const holdsMore = (character: string, limit: number): boolean =>
    text.length > limit && text.split(character, limit + 2).length > limit + 1;
  if (holdsMore("\n", limits.rows)) throw overLimit({ file, line: limits.rows + 1, column: 1 }, "rows");
  if (holdsMore(delimiter, limits.cells)) throw overLimit(file, "cells");
}

/**
 * Refuses broken quotes, which papaparse would read past. It also sees no quote after a space, so such spaces move
 * inside the quotes, which leaves every value where it stood.
 */
function tidyQuotes(text: string, file: string, delimiter: string): string {
  const opening = new RegExp(`(?<=^|[\\n${delimiter}]) *"`, "g");
  const parts: string[] = [];
  let copied = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const open = opening.lastIndex - 1;
    const refuse = (message: string): InputError => new InputError(locator(text, startOf(file))(open), message);
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0) throw refuse("This quote is never closed. The file may be cut off.");
    let next = close + 1;
    while (text[next] === " ") next++;
    if (text[next] !== delimiter && text[next] !== "\n") {
      throw refuse('This quote does not close at the end of a cell. Close it there, and write a quote inside as "".');
    }
    parts.push(text.slice(copied, match.index), '"', text.slice(match.index, open));
    copied = open + 1;
    opening.lastIndex = next;
  }
  return parts.join("") + text.slice(copied);
}
