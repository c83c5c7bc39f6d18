import { parseNumber } from "./cell.js";

/** A spreadsheet runs such text as a formula. Apostrophes before it count in, so that the guard can be undone. */
const formula = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Text for a CSV cell, after an apostrophe if a spreadsheet would run it. Plain numbers stay numbers. */
export function guarded(text: string): string {
  return formula.test(text) && parseNumber(text) === undefined ? `'${text}` : text;
}

export function unguarded(text: string): string {
  return text.startsWith("'") && guarded(text.slice(1)) === text ? text.slice(1) : text;
}
