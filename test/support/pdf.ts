import { PDFDocument, PDFName, PDFString, type PDFPage } from "pdf-lib";

export interface DrawnPage {
  /** Drawing instructions, which may use the resources that `pdfOf` lists. */
  readonly content: string;
  readonly size?: readonly [width: number, height: number];
  readonly rotate?: number;
}

const cjkFont = (encoding: string, ordering: string) => ({
  ...{ Type: "Font", Subtype: "Type0", BaseFont: "Song", Encoding: encoding },
  DescendantFonts: [
    {
      ...{ Type: "Font", Subtype: "CIDFontType0", BaseFont: "Song", W: [1, 95, 500, 231, 325, 500, 814, 907, 500] },
      CIDSystemInfo: { Registry: PDFString.of("Adobe"), Ordering: PDFString.of(ordering), Supplement: 2 },
      FontDescriptor: { Type: "FontDescriptor", FontName: "Song", Flags: 6 },
    },
  ],
});

/**
 * A PDF whose pages have: the fonts /Helvetica, /Times-Roman and /Courier; the fonts /Chinese (UTF-16), /Vertical, /GBK
 * and /ShiftJIS, none embedded; /Unmapped, whose glyphs have no meaning; /Broken; the picture /Scan; the graphics states
 * /Faint and /Clear; and the layer /Off.
 */
export async function pdfOf(pages: readonly (DrawnPage | string)[]): Promise<Uint8Array> {
  const document = await PDFDocument.create({ updateMetadata: false });
  const { context } = document;
  const register = (value: object) => context.register(context.obj(value as Record<string, string>));
  const latin = (name: string) =>
    register({ Type: "Font", Subtype: "Type1", BaseFont: name, Encoding: "WinAnsiEncoding" });
  const layer = register({ Type: "OCG", Name: PDFString.of("Off") });
  document.catalog.set(PDFName.of("OCProperties"), context.obj({ OCGs: [layer], D: { OFF: [layer] } }));
  const picture = { Subtype: "Image", Width: 2, Height: 2, ColorSpace: "DeviceGray", BitsPerComponent: 8 };
  const resources = register({
    Font: {
      ...{ Helvetica: latin("Helvetica"), "Times-Roman": latin("Times-Roman"), Courier: latin("Courier") },
      Chinese: register(cjkFont("UniGB-UTF16-H", "GB1")),
      Vertical: register(cjkFont("UniGB-UTF16-V", "GB1")),
      GBK: register(cjkFont("GBK-EUC-H", "GB1")),
      ShiftJIS: register(cjkFont("90ms-RKSJ-H", "Japan1")),
      Unmapped: register(cjkFont("Identity-H", "Identity")),
      Broken: register(cjkFont("No-Such-Encoding", "GB1")),
    },
    XObject: { Scan: context.register(context.stream(new Uint8Array(4), picture)) },
    ExtGState: { Faint: { ca: 0.3 }, Clear: { ca: 0 } },
    Properties: { Off: layer },
  });
  for (const page of pages) {
    const { content, size = [600, 800], rotate = 0 }: DrawnPage = typeof page === "string" ? { content: page } : page;
    const { node }: PDFPage = document.addPage([...size]);
    node.set(PDFName.of("Resources"), resources);
    node.set(PDFName.of("Rotate"), context.obj(rotate));
    node.set(PDFName.of("Contents"), context.register(context.flateStream(content)));
  }
  return document.save({ useObjectStreams: false, addDefaultPage: false });
}

/** The instructions that show a text at a point. `shown` is a PDF string, such as "(1.5)", or an array of them. */
export function show(shown: string, x: number, y: number, size = 10, font = "Helvetica"): string {
  return `BT /${font} ${size} Tf ${x.toFixed(2)} ${y.toFixed(2)} Td [${shown}] TJ ET\n`;
}

/** A string for the font /Chinese. */
export function utf16(text: string): string {
  return `<${Buffer.from(text, "utf16le").swap16().toString("hex")}>`;
}
