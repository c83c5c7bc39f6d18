import { makeCell, type Cell } from "../../../model/cell.js";
import type { Place } from "../../../model/place.js";
import { limits } from "../../limits.js";
import { gridCell, overLimit, type Grid } from "../../table/grid.js";
import type { Archive } from "./archive.js";
import { RichText, type Contents } from "./contents.js";
import { displayed } from "./display.js";

export interface Sheet extends Grid {
  /** The first and the last cell of each merged range. */
  readonly merges: readonly (readonly [Place, Place])[];
}

interface StoredCell {
  type: string;
  style: number;
  value?: string;
  formula?: string;
}

/** A cell's line is its row number, and its column is its column number. */
export function readSheet(archive: Archive, path: string, contents: Contents): Sheet {
  const { file } = archive;
  const cells: Cell[] = [];
  const merges: [Place, Place][] = [];
  const rich = new RichText();
  let at: Place = { file, line: 0, column: 0 };
  let stored: StoredCell = { type: "n", style: 0 };
  let inside = "";

  const placeOf = (reference: string): Place => {
    const [, letters, digits] = /^\$?([A-Z]+)\$?([1-9]\d*)$/.exec(reference.toUpperCase()) ?? [];
    if (!letters) throw archive.damaged();
    const column = [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);
    return { file, line: Number(digits), column };
  };
  const textOf = ({ type, style, value, formula }: StoredCell): string => {
    if (type === "inlineStr") return rich.take();
    // A formula that was never calculated shows as itself, so that it is reported rather than taken for a blank.
    if (!value) return formula === undefined || type === "str" ? "" : `=${formula}`;
    if (type === "n") return displayed(value, contents.formats[style] ?? 0);
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    const text = type === "s" ? contents.strings[Number(value)] : value;
    if (text === undefined) throw archive.damaged();
    return text;
  };
  const keep = (text: string): void => {
    if (text === "") return;
    if (!Number.isInteger(at.line) || at.line < 1) throw archive.damaged();
    if (at.line > limits.rows) throw overLimit(at, "rows");
    if (at.column > limits.columns) throw overLimit(at, "columns");
    if (cells.push(gridCell(at, text)) > limits.cells) throw overLimit(at, "cells");
  };

  archive.visit(path, {
    open(name, attributes) {
      const { r, t = "n", s = "0", ref = "" } = attributes;
      inside = name;
      if (name === "row") at = { file, line: r ? Number(r) : at.line + 1, column: 0 };
      else if (name === "c") {
        at = r ? placeOf(r) : { ...at, column: at.column + 1 };
        stored = { type: t, style: Number(s) };
      } else if (name === "f") stored.formula = "";
      else if (name === "mergeCell") {
        const [first = "", last = first] = ref.split(":");
        merges.push([placeOf(first), placeOf(last)]);
      } else rich.open(name, attributes);
    },
    text(text) {
      if (inside === "v") stored.value = (stored.value ?? "") + text;
      else if (inside === "f") stored.formula += text;
      else rich.text(text);
    },
    close(name) {
      inside = "";
      if (name === "c") keep(textOf(stored).trim());
      else rich.close(name);
    },
  });
  return { file, form: "workbook", rows: toRows(cells, file), merges };
}

/** A sheet stores only the cells that hold something, so its rows are never ragged. */
function toRows(cells: readonly Cell[], file: string): Cell[][] {
  const width = cells.reduce((widest, { column }) => Math.max(widest, column), 0);
  const lines = [...new Set(cells.map(({ line }) => line))].sort((a, b) => a - b);
  if (width * lines.length > limits.cells) throw overLimit(file, "cells");
  const emptyRow = (line: number): Cell[] =>
    Array.from({ length: width }, (_, index) => makeCell({ file, line, column: index + 1 }, ""));
  const rows = new Map(lines.map((line) => [line, emptyRow(line)]));
  for (const cell of cells) rows.get(cell.line)?.splice(cell.column - 1, 1, cell);
  return [...rows.values()];
}
