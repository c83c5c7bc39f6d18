import { InputError } from "../../model/place.js";
import { checkFileSize, decodeText, startsWith } from "../text.js";
import { readDelimited } from "./delimited/index.js";
import { readMarkdown } from "./markdown/index.js";
import type { Line, Page } from "./page.js";
import { separatorOf } from "./separator.js";
import { readSpaced } from "./spaced/index.js";
import { readWorkbook } from "./workbook/index.js";

export type { Line, Page, PlacedCell } from "./page.js";

export interface PageOptions {
  /** A workbook's sheet, by name or by number from 1. */
  readonly sheet?: string;
}

const zipSignature = [0x50, 0x4b, 0x03, 0x04];
const otherFormats = [
  {
    signature: [0xd0, 0xcf, 0x11, 0xe0],
    message: "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.",
  },
  {
    signature: [0x25, 0x50, 0x44, 0x46, 0x2d],
    message: "This is a PDF. `pitchline import` turns its tables into CSV files.",
  },
];

/** Every format but PDF. The content decides, not the name: Excel's "Unicode text" often ends in .csv or .xls. */
export function readPages(bytes: Uint8Array | string, file: string, { sheet }: PageOptions = {}): Page[] {
  if (typeof bytes !== "string") {
    checkFileSize(bytes.length, file);
    if (startsWith(bytes, zipSignature)) return readWorkbook(bytes, file, sheet);
    const other = otherFormats.find(({ signature }) => startsWith(bytes, signature));
    if (other) throw new InputError(file, other.message);
  }
  if (sheet !== undefined) throw new InputError(file, `This is no .xlsx workbook, so it has no sheet "${sheet}".`);
  const text = decodeText(bytes, file);
  return inPages(wholeText(text, file), text);
}

function wholeText(text: string, file: string): Page {
  const separator = separatorOf(text, file);
  if (separator === " ") return { file, form: "spaced", lines: readSpaced(text, file) };
  if (separator === "|") return { file, form: "delimited", lines: readMarkdown(text, file) };
  return { file, form: separator === "," ? "commas" : "delimited", lines: readDelimited(text, file, separator) };
}

/** A form feed starts a new page. Cells keep the line that they have in the whole text. */
function inPages(whole: Page, text: string): Page[] {
  if (!text.trimEnd().includes("\f")) return [whole];
  let reached = 1;
  const pageOfLine = text.split("\n").map((line) => {
    const before = reached;
    reached += line.split("\f").length - 1;
    return /^\s*\f/.test(line) ? reached : before;
  });
  const pages = new Map<number, Line[]>();
  let number = 1;
  for (const line of whole.lines) {
    number = pageOfLine[(line.cells[0]?.line ?? 0) - 1] ?? number;
    if (!pages.has(number)) pages.set(number, []);
    pages.get(number)?.push(line);
  }
  return [...pages].map(([number, lines]) => ({ ...whole, number, lines }));
}
