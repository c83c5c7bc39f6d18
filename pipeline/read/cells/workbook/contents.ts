import { posix } from "node:path";
import { InputError } from "../../../model/place.js";
import type { Archive, XmlVisitor } from "./archive.js";

export interface SheetEntry {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

/** What the sheets of a workbook share. */
export interface Contents {
  readonly sheets: readonly SheetEntry[];
  readonly strings: readonly string[];
  /** The number format of each cell style: its code, or the number of a built-in one. */
  readonly formats: readonly (string | number)[];
}

const workbookPath = "xl/workbook.xml";

export function readContents(archive: Archive): Contents {
  if (!archive.has(workbookPath)) {
    throw new InputError(archive.file, "This zip file is no .xlsx workbook. Save the table as .xlsx or as CSV.");
  }
  const pathsById = new Map<string, string>();
  const pathsByType = new Map<string, string>();
  archive.visit("xl/_rels/workbook.xml.rels", {
    open(_, { Id = "", Type = "", Target = "" }) {
      const path = posix.resolve("/xl", Target).slice(1);
      pathsById.set(Id, path);
      pathsByType.set(posix.basename(Type), path);
    },
  });
  const sheets: SheetEntry[] = [];
  archive.visit(workbookPath, {
    open(name, attributes) {
      if (name !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const path = pathsById.get(id ?? "");
      if (!path || sheets.some((sheet) => sheet.path === path)) throw archive.damaged();
      sheets.push({ name: attributes.name ?? "", path, isHidden: (attributes.state ?? "visible") !== "visible" });
    },
  });
  const partOf = (type: string): string => pathsByType.get(type) ?? `xl/${type}.xml`;
  return {
    sheets,
    strings: readStrings(archive, partOf("sharedStrings")),
    formats: readFormats(archive, partOf("styles")),
  };
}

/** Gathers the runs of one string. */
export class RichText implements XmlVisitor {
  private gathered = "";
  private inText = false;
  private inPhonetics = false;

  open(name: string, attributes: Readonly<Record<string, string | undefined>>): void {
    if (name === "t") this.inText = true;
    else if (name === "rPh") this.inPhonetics = true;
    // A raised 1 after 20.5 is a footnote mark and must not make 20.51.
    else if (name === "vertAlign" && attributes.val === "superscript") this.gathered += "^";
  }

  text(text: string): void {
    if (this.inText && !this.inPhonetics) this.gathered += text;
  }

  close(name: string): void {
    if (name === "t") this.inText = false;
    else if (name === "rPh") this.inPhonetics = false;
  }

  take(): string {
    const text = this.gathered.replace(/_x000[9AD]_|\r/gi, " ");
    this.gathered = "";
    return text;
  }
}

function readStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  if (!archive.has(path)) return strings;
  const rich = new RichText();
  archive.visit(path, {
    open: (name, attributes) => rich.open(name, attributes),
    text: (text) => rich.text(text),
    close: (name) => (name === "si" ? strings.push(rich.take()) : rich.close(name)),
  });
  return strings;
}

function readFormats(archive: Archive, path: string): (string | number)[] {
  const formats: (string | number)[] = [];
  if (!archive.has(path)) return formats;
  const codes = new Map<string, string | undefined>();
  let inCellStyles = false;
  archive.visit(path, {
    open(name, { numFmtId = "0", formatCode }) {
      if (name === "cellXfs") inCellStyles = true;
      else if (name === "numFmt") codes.set(numFmtId, formatCode);
      else if (name === "xf" && inCellStyles) formats.push(codes.get(numFmtId) ?? Number(numFmtId));
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return formats;
}
