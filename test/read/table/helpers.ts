import { strToU8, zipSync } from "fflate";
import { InputError } from "../../../pipeline/model/place.js";
import { formatRatingCsv, parseTable, type TableOptions } from "../../../pipeline/read/table.js";

/** The table as a Rating CSV, and each assumption as "line:column message". */
export function read(input: string | Uint8Array, options?: TableOptions): { csv: string; assumptions: string[] } {
  const table = parseTable(input, "t", options);
  const assumptions = table.assumptions.map(({ line, column, message }) => `${line}:${column} ${message}`);
  return { csv: formatRatingCsv(table), assumptions };
}

/** The message of the InputError that `action` throws. */
export function refusal(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return "not refused";
}

interface Workbook {
  /** The content of each sheet's worksheet element, by the sheet's name. */
  readonly sheets: Record<string, string>;
  readonly strings?: readonly string[];
  /** Style 0 is General; these are styles 1 and up. */
  readonly formats?: readonly string[];
  readonly hidden?: string;
}

export function workbook({ sheets, strings = [], formats = [], hidden }: Workbook): Uint8Array {
  const names = Object.keys(sheets);
  const each = (items: readonly string[], write: (item: string, index: number) => string) => items.map(write).join("");
  const parts: Record<string, string> = {
    "xl/workbook.xml": `<workbook><sheets>${each(names, (name, index) => `<sheet name="${name}" r:id="r${index}"${name === hidden ? ' state="hidden"' : ""}/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each(names, (_, index) => `<Relationship Id="r${index}" Target="worksheets/${index}.xml"/>`)}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${each(strings, (runs) => `<si>${runs}</si>`)}</sst>`,
    "xl/styles.xml":
      `<styleSheet><numFmts>${each(formats, (code, index) => `<numFmt numFmtId="${164 + index}" formatCode='${code}'/>`)}</numFmts>` +
      `<cellXfs><xf numFmtId="0"/>${each(formats, (_, index) => `<xf numFmtId="${164 + index}"/>`)}</cellXfs></styleSheet>`,
  };
  names.forEach((name, index) => (parts[`xl/worksheets/${index}.xml`] = `<worksheet>${sheets[name]}</worksheet>`));
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { mtime: "2020-01-02" });
}

/** A number is a stored number, text that starts with "<" is a cell's XML, and other text is an inline string. */
export function sheetData(rows: readonly (readonly (string | number)[])[]): string {
  const cell = (value: string | number): string => {
    if (typeof value === "number") return `<c><v>${value}</v></c>`;
    return value.startsWith("<") ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  return `<sheetData>${rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData>`;
}
