import Papa from "papaparse";
import { makeCell } from "../../model/cell.js";
import { InputError } from "../../model/place.js";
import type { PrintedTable } from "../../model/rating-table.js";
import { decodeText, readBytes } from "../text.js";

export { formatRatingCsv } from "./format.js";

export interface TableOptions {
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string;
}

export function readTable(path: string, options: TableOptions = {}): PrintedTable {
  return parseTable(readBytes(path), path, options);
}

export function parseTable(bytes: Uint8Array | string, file: string, options: TableOptions = {}): PrintedTable {
  if (options.sheet !== undefined) throw new InputError(file, "Only a workbook has sheets.");
  const { data } = Papa.parse<string[]>(decodeText(bytes, file).trimEnd(), { delimiter: ",", newline: "\n" });
  const [header = [], ...body] = data.map((texts, index) => {
    let column = 1;
    return texts.map((text) => {
      const cell = makeCell({ file, line: index + 1, column }, text);
      column += text.length + 1;
      return cell;
    });
  });
  const diameters = body[0]?.[0]?.text === "pitch_diameter" ? body.shift() : undefined;
  const columns = header.slice(1).map((teeth, index) => {
    const diameter = diameters?.[index + 1];
    return diameter?.text ? { teeth, diameter } : { teeth };
  });
  return { file, columns, rows: body.flatMap(([rpm, ...cells]) => (rpm ? [{ rpm, cells }] : [])), assumptions: [] };
}
