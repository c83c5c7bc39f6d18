import { strToU8, zipSync } from "fflate";

interface Workbook {
  /** The content of each sheet's worksheet element, by the sheet's name. */
  readonly sheets: Record<string, string>;
  readonly strings?: readonly string[];
  /** Style 0 is General; these are styles 1 and up. */
  readonly formats?: readonly string[];
  readonly hidden?: string;
  /** More content of the workbook element. */
  readonly settings?: string;
  readonly folder?: string;
  readonly otherParts?: Record<string, Uint8Array>;
}

/** An .xlsx file. Its parts are not compressed, so that a test can change their bytes. */
export function workbook(book: Workbook): Uint8Array {
  const { sheets, strings = [], formats = [], hidden, settings = "", folder = "xl", otherParts } = book;
  const names = Object.keys(sheets);
  const each = (items: readonly string[], write: (item: string, index: number) => string) => items.map(write).join("");
  const refer = (type: string, target: string, id = type) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const parts: Record<string, string> = {
    "_rels/.rels": `<Relationships>${refer("officeDocument", `${folder}/workbook.xml`)}</Relationships>`,
    [`${folder}/workbook.xml`]: `<workbook><sheets>${each(names, (name, index) => `<sheet name="${name}" r:id="r${index}"${name === hidden ? ' state="hidden"' : ""}/>`)}</sheets>${settings}</workbook>`,
    [`${folder}/_rels/workbook.xml.rels`]:
      `<Relationships>${each(names, (_, index) => refer("worksheet", `worksheets/${index}.xml`, `r${index}`))}` +
      `${refer("sharedStrings", "strings.xml")}${refer("styles", `/${folder}/styles.xml`)}</Relationships>`,
    [`${folder}/strings.xml`]: `<sst>${each(strings, (runs) => `<si>${runs}</si>`)}</sst>`,
    [`${folder}/styles.xml`]:
      `<styleSheet><numFmts>${each(formats, (code, index) => `<numFmt numFmtId="${164 + index}" formatCode='${code}'/>`)}</numFmts>` +
      `<cellXfs><xf numFmtId="0"/>${each(formats, (_, index) => `<xf numFmtId="${164 + index}"/>`)}</cellXfs></styleSheet>`,
  };
  names.forEach(
    (name, index) => (parts[`${folder}/worksheets/${index}.xml`] = `<worksheet>${sheets[name]}</worksheet>`),
  );
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)] as const);
  return zipSync({ ...Object.fromEntries(files), ...otherParts }, { mtime: "2020-01-02", level: 0 });
}

/** A number is a stored number, text that starts with "<" is a cell's XML, and other text is an inline string. */
export function sheetData(rows: readonly (readonly (string | number)[])[]): string {
  const cell = (value: string | number): string => {
    if (typeof value === "number") return `<c><v>${value}</v></c>`;
    return value.startsWith("<") ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  return `<sheetData>${rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData>`;
}
