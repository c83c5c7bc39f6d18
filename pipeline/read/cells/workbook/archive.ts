import { InputError } from "../../../model/place.js";
import { inMebibytes, limits } from "../../limits.js";
import { fflate, saxes } from "./libraries.js";

export interface XmlVisitor {
  /** Names come without their namespace prefix, which differs between programs. */
  open?(name: string, attributes: Readonly<Record<string, string | undefined>>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** Deflate grows at most a thousandfold, so a slice of this size cannot overshoot the limit by much. */
const sliceBytes = 16 * 1024;
const mostParts = 10_000;
const deepestXml = 100;
const xmlPart = /\.(?:xml|rels)$/i;

/** The XML parts of a workbook's zip file. */
export class Archive {
  readonly file: string;
  private readonly parts = new Map<string, Uint8Array[]>();

  constructor(bytes: Uint8Array, file: string) {
    this.file = file;
    this.guarded(() => {
      this.checkDirectory(bytes);
      this.unpack(bytes);
    });
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  visit(path: string, visitor: XmlVisitor): void {
    const chunks = this.parts.get(path.toLowerCase());
    if (!chunks) throw this.damaged();
    const parser = new (saxes().SaxesParser)();
    const local = (name: string): string => name.slice(name.indexOf(":") + 1);
    let depth = 0;
    parser.on("opentag", ({ name, attributes }) => {
      if (++depth > deepestXml) throw this.damaged();
      visitor.open?.(local(name), attributes);
    });
    parser.on("closetag", ({ name }) => {
      depth--;
      visitor.close?.(local(name));
    });
    parser.on("text", (text) => visitor.text?.(text));
    parser.on("cdata", (text) => visitor.text?.(text));
    this.guarded(() => {
      const decoder = new TextDecoder("utf-8", { fatal: true });
      for (const chunk of chunks) parser.write(decoder.decode(chunk, { stream: true }));
      parser.close();
    });
  }

  damaged(): InputError {
    return new InputError(this.file, "The workbook is damaged or cut off. Save or copy it again.");
  }

  /** The directory stands at the end of a zip file, so a file that is cut off has none. */
  private checkDirectory(bytes: Uint8Array): void {
    let [count, statedBytes] = [0, 0];
    fflate().unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (++count > mostParts)
          throw new InputError(this.file, `The workbook has more than the limit of ${mostParts} parts.`);
        if (xmlPart.test(name)) this.checkUnpackedSize((statedBytes += originalSize));
        return false;
      },
    });
  }

  /** Counts what really comes out, because the directory's sizes may be wrong. */
  private unpack(bytes: Uint8Array): void {
    const { Unzip, UnzipInflate } = fflate();
    let unpackedBytes = 0;
    const unzip = new Unzip((part) => {
      if (!xmlPart.test(part.name)) return;
      const chunks: Uint8Array[] = [];
      this.parts.set(part.name.replaceAll("\\", "/").toLowerCase(), chunks);
      part.ondata = (error, chunk) => {
        if (error) throw error;
        this.checkUnpackedSize((unpackedBytes += chunk.length));
        chunks.push(chunk);
      };
      part.start();
    });
    unzip.register(UnzipInflate);
    for (let start = 0; start < bytes.length; start += sliceBytes) {
      unzip.push(bytes.subarray(start, start + sliceBytes), start + sliceBytes >= bytes.length);
    }
  }

  private checkUnpackedSize(bytes: number): void {
    if (bytes > limits.workbookBytes) {
      throw new InputError(
        this.file,
        `The workbook unpacks to more than the limit of ${inMebibytes(limits.workbookBytes)}.`,
      );
    }
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      throw error instanceof InputError ? error : this.damaged();
    }
  }
}
