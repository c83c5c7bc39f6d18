import type { Cell } from "../../model/cell.js";
import { byUrgency, type Entry, type Item } from "../findings/entry.js";
import { badgeOf, type Badge } from "../findings/view.js";

/** How a grid shows a cell that a finding is about. */
export interface Mark extends Badge {
  readonly id: string;
  /** The transcribed text, where it is no longer in force. */
  readonly struck: string;
  readonly corrected: string;
  readonly kept: string;
  readonly suggested: string;
}

export interface CellView {
  readonly text: string;
  readonly mark?: Mark;
}

export interface Marks {
  readonly view: (cell: Cell | undefined) => CellView;
  /** The kinds of mark in use. */
  readonly legend: readonly (Badge & { readonly meaning: string })[];
}

const meanings: readonly [Badge, string][] = [
  [{ kind: "open", text: "Open" }, "doubtful, with any suggestion after ≈"],
  [{ kind: "corrected", text: "Corrected" }, "the transcribed value is struck out, and the one in force follows"],
  [{ kind: "withheld", text: "Withheld" }, "out of use"],
  [{ kind: "accepted", text: "Accepted" }, "questioned, and found sound"],
  [{ kind: "note", text: "Note" }, "a remark, no fault"],
];

function markOf(entry: Entry, { cell, right }: Item): Mark {
  const isChanged = cell.erratum !== undefined;
  return {
    ...badgeOf(cell.withheld ? { ...entry, state: "withheld" } : entry),
    id: entry.id,
    struck: isChanged ? cell.printed || "blank" : "",
    corrected: isChanged && !cell.withheld ? cell.text || "blank" : "",
    kept: isChanged ? "" : cell.text || "blank",
    suggested: entry.state === "open" && right !== undefined ? right || "blank" : "",
  };
}

/** Of several findings on one cell, the most urgent marks it. */
export function marksOf(entries: readonly Entry[]): Marks {
  const marked = new Map<Cell, CellView & { mark: Mark }>();
  for (const entry of entries.toSorted(byUrgency)) {
    for (const item of entry.items) {
      if (!marked.has(item.cell)) marked.set(item.cell, { text: item.cell.text, mark: markOf(entry, item) });
    }
  }
  const kinds = new Set(Array.from(marked.values(), ({ mark }) => mark.kind));
  return {
    view: (cell) => (cell ? (marked.get(cell) ?? cell) : { text: "" }),
    legend: meanings.filter(([{ kind }]) => kinds.has(kind)).map(([badge, meaning]) => ({ ...badge, meaning })),
  };
}
