import { zlib } from "./libraries.js";

/** A file in a zip file, as the central directory states it. */
export interface ZipEntry {
  readonly name: string;
  readonly isStored: boolean;
  readonly checksum: number;
  readonly packedBytes: number;
  readonly unpackedBytes: number;
  readonly headerOffset: number;
}

const signatures = { entry: 0x02014b50, header: 0x04034b50, zip64Locator: 0x07064b50 };
const endRecord = Buffer.from("PK\x05\x06", "latin1");
/** In a field of four bytes, this says that the value stands in a Zip64 field. */
const tooLarge = 0xffffffff;

/**
 * Only the central directory says what a zip file holds: the headers that one meets from its start may be those of an
 * embedded zip file. The directory stands at the end, so a file that is cut off has none. Throws if it is damaged.
 */
export function* zipEntries(zip: Buffer): Generator<ZipEntry> {
  const end = zip.lastIndexOf(endRecord);
  if (end < 0 || end + 22 + zip.readUInt16LE(end + 20) > zip.length) throw new RangeError("No directory.");
  const isZip64 = end >= 20 && zip.readUInt32LE(end - 20) === signatures.zip64Locator;
  const wide = (at: number): number => Number(zip.readBigUInt64LE(at));
  const count = isZip64 ? wide(wide(end - 12) + 32) : zip.readUInt16LE(end + 10);
  let at = isZip64 ? wide(wide(end - 12) + 48) : zip.readUInt32LE(end + 16);

  for (let index = 0; index < count; index++) {
    if (zip.readUInt32LE(at) !== signatures.entry) throw new RangeError("No entry.");
    const extraStart = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = extraStart + zip.readUInt16LE(at + 30);
    let zip64Field = extraStart;
    while (zip64Field < extraEnd && zip.readUInt16LE(zip64Field) !== 1)
      zip64Field += 4 + zip.readUInt16LE(zip64Field + 2);
    let wideFields = 0;
    const field = (offset: number): number =>
      zip.readUInt32LE(at + offset) === tooLarge
        ? wide(zip64Field + 4 + 8 * wideFields++)
        : zip.readUInt32LE(at + offset);
    yield {
      name: zip.toString("utf8", at + 46, extraStart),
      isStored: zip.readUInt16LE(at + 10) === 0,
      checksum: zip.readUInt32LE(at + 16),
      unpackedBytes: field(24),
      packedBytes: field(20),
      headerOffset: field(42),
    };
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
}

/** Throws if the content is not what the directory states, and unpacks no more than it states. */
export function unpack(
  zip: Buffer,
  { isStored, checksum, packedBytes, unpackedBytes, headerOffset }: ZipEntry,
): Buffer {
  if (zip.readUInt32LE(headerOffset) !== signatures.header) throw new RangeError("No header.");
  const start = headerOffset + 30 + zip.readUInt16LE(headerOffset + 26) + zip.readUInt16LE(headerOffset + 28);
  const packed = zip.subarray(start, start + packedBytes);
  const content = isStored ? packed : zlib().inflateRawSync(packed, { maxOutputLength: unpackedBytes + 1 });
  if (content.length !== unpackedBytes || zlib().crc32(content) !== checksum) throw new RangeError("Wrong checksum.");
  return content;
}
