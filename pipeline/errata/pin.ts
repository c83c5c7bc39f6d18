import { createHash } from "node:crypto";
import { parseNumber, type Cell } from "../model/cell.js";
import { blankMark } from "../model/errata.js";
import { count, quote } from "../model/wording.js";

/** Excel drops trailing zeros on saving, which changes no number and so unpins nothing. */
function meaningOf(text: string): string {
  return String(parseNumber(text) ?? text.replace(/\s/g, ""));
}

/** How an erratum writes a cell's text. */
export function markOf(text: string): string {
  return text.replace(/\s/g, "") || blankMark;
}

/** Pins more cells than are worth listing. */
export function digestOf(cells: readonly Cell[]): string {
  const texts = cells.map(({ printed }) => meaningOf(printed));
  return `sha256:${createHash("sha256").update(JSON.stringify(texts)).digest("hex").slice(0, 16)}`;
}

/** Says how the cells differ from what the entry pinned, or gives undefined when they do not. */
export function pinMismatch(pinned: readonly string[], cells: readonly Cell[]): string | undefined {
  if (pinned[0]?.startsWith("sha256:")) {
    const digest = digestOf(cells);
    return pinned[0] === digest ? undefined : `Its ${count(cells.length, "cell")} now have the digest ${digest}.`;
  }
  if (pinned.length !== cells.length) {
    return `It pins ${count(pinned.length, "value")}, but its address holds ${count(cells.length, "cell")}.`;
  }
  const index = cells.findIndex(({ printed }, at) => meaningOf(printed) !== meaningOf(pinned[at] ?? ""));
  const cell = cells[index];
  const place = cell && `line ${cell.line}, column ${cell.column}`;
  return cell && `It pins ${quote(pinned[index] ?? "")}, but ${place} now holds ${quote(cell.printed)}.`;
}
