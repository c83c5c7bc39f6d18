import { InputError, startOf } from "../../model/place.js";
import { bar } from "./markdown/index.js";
import { bareNumber, isBlankMark } from "./numbers.js";

const sampleCharacters = 200_000;
const sampleLines = 200;
const delimiters = ["\t", ";", "|", ",", "，", "；"];

/** What stands between the cells of a text: a delimiter, a bar or a space. */
export function separatorOf(text: string, file: string): string {
  return declaredSeparator(text, file) ?? (/^rpm,\d+[,\n]/.test(text) ? "," : likeliestSeparator(text));
}

function declaredSeparator(text: string, file: string): string | undefined {
  const separator = /^"?sep=(.)/i.exec(text)?.[1];
  if (separator === undefined || separator === " " || delimiters.includes(separator)) return separator;
  throw new InputError(startOf(file), `The separator "${separator}" is not supported. Use commas, semicolons or tabs.`);
}

/** The right separator leaves numbers between its marks. papaparse's own guess takes `1,5;2,5` for commas. */
function likeliestSeparator(text: string): string {
  const lines = text
    .slice(0, sampleCharacters)
    .split("\n")
    .filter((line) => /[\d０-９]/.test(line))
    .slice(0, sampleLines);
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, "1"));
  // The commas of `870 9,5 114,9` are decimal marks, though "5 114" looks like a number.
  const unspaced = unquoted.filter((line) => !/^\s*\d+(?: +\d+,\d+){2}/.test(line));
  const score = (separator: string | RegExp): number =>
    (separator === "," ? unspaced : unquoted).reduce((sum, line) => sum + lineScore(line.split(separator, 50)), 0);
  const scores = delimiters.map((delimiter) => score(delimiter === "|" ? bar : delimiter));
  const best = Math.max(...scores);
  // Spaces also stand beside every other separator, so they need a clear lead.
  return score(/\s+/) > 1.5 * best ? " " : (delimiters[best > 0 ? scores.indexOf(best) : 3] ?? ",");
}

function lineScore(fields: readonly string[]): number {
  const filled = fields
    .map((field) => field.trim().replace(/^[*_`]{1,3}|[_`]{1,3}$/g, ""))
    .filter((field) => field !== "");
  const numbers = filled.filter((field) => bareNumber(field) !== undefined || isBlankMark(field)).length;
  return fields.length < 2 || numbers === 0 ? 0 : 1 + Math.sign(2 * numbers - filled.length);
}
