import { InputError } from "../../model/place.js";
import type { PrintedTable } from "../../model/rating-table.js";
import { checkFileSize, decodeText, readBytes, startsWith } from "../text.js";
import { tableIn } from "./layout.js";
import { readPlainCsv } from "./plain.js";
import { readTextGrid } from "./separator.js";
import { readWorkbook } from "../cells/workbook/index.js";

export { formatRatingCsv } from "./format.js";

export interface TableOptions {
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string;
}

const zipSignature = [0x50, 0x4b, 0x03, 0x04];
const otherFormats = [
  {
    signature: [0xd0, 0xcf, 0x11, 0xe0],
    message: "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.",
  },
  { signature: [0x25, 0x50, 0x44, 0x46, 0x2d], message: "This is a PDF. Copy the table from it into a text file." },
];

export function readTable(path: string, options: TableOptions = {}): PrintedTable {
  return parseTable(readBytes(path), path, options);
}

/** The content decides the format, not the name: Excel's "Unicode text" often ends in .csv or .xls. */
export function parseTable(bytes: Uint8Array | string, file: string, { sheet }: TableOptions = {}): PrintedTable {
  if (typeof bytes !== "string") {
    checkFileSize(bytes.length, file);
    if (startsWith(bytes, zipSignature)) return readWorkbook(bytes, file, sheet);
    const other = otherFormats.find(({ signature }) => startsWith(bytes, signature));
    if (other) throw new InputError(file, other.message);
  }
  if (sheet !== undefined) throw new InputError(file, `This is no .xlsx workbook, so it has no sheet "${sheet}".`);
  const text = decodeText(bytes, file);
  return readPlainCsv(text, file) ?? tableIn(readTextGrid(text, file));
}
