import { widthOf } from "../common/width.js";
import type { Finding } from "../model/finding.js";
import { plain } from "./plain.js";
import type { Style } from "./style.js";

const shownCharacters = 100;

/** A finding's line between the lines next to it, with a caret under its column. */
export function lineExcerpt(lines: readonly string[], { line, column, severity }: Finding, style: Style): string[] {
  const start = column > shownCharacters ? column - shownCharacters / 2 : 0;
  const clip = (text: string, end: number): string => (start > 0 ? "…" : "") + plain(text.slice(start, end));
  const gutter = (label: string | number): string => style.faint(`${String(label).padStart(`${line + 1}`.length)} |`);
  return [line - 1, line, line + 1].flatMap((number) => {
    const text = lines[number - 1];
    if (!text?.trim()) return [];
    const end = start + shownCharacters;
    const shown = `${gutter(number)} ${clip(text, end)}${text.length > end ? "…" : ""}`;
    if (number !== line) return `  ${shown}`;
    return [`> ${shown}`, `  ${gutter("")} ${" ".repeat(widthOf(clip(text, column - 1)))}${style[severity]("^")}`];
  });
}
