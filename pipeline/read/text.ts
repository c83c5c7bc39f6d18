import { closeSync, openSync, readSync, statSync } from "node:fs";
import { whenReady } from "../common/when-ready.js";
import { InputError, type Place } from "../model/place.js";
import { inMebibytes, limits } from "./limits.js";

const fileFaults: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file.",
  ENOTDIR: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "There is no permission to read this file.",
  EBUSY: "Another program holds this file. Close it there.",
};

const chunkBytes = 64 * 1024;

export function readText(path: string): string {
  return decodeText(readBytes(path), path);
}

export function readBytes(path: string): Uint8Array {
  return explainingFaults(path, () => {
    // Looked at before it is opened, because opening a pipe waits for a writer.
    const stats = statSync(path);
    if (stats.isDirectory()) throw new InputError(path, "This is a folder, not a file.");
    if (!stats.isFile()) throw new InputError(path, "This is a device or a pipe, not a file.");
    checkFileSize(stats.size, path);
    const descriptor = openSync(path, "r");
    try {
      return readToEnd(descriptor, path, stats.size + 1);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** Standard input has no size to ask for, so reading stops at the limit. `file` names it in messages. */
export function readStandardInput(file: string): Uint8Array {
  return explainingFaults(file, () => readToEnd(0, file, chunkBytes));
}

export function checkFileSize(bytes: number, file: string): void {
  if (bytes > limits.fileBytes) {
    throw new InputError(file, `The file is larger than the limit of ${inMebibytes(limits.fileBytes)}.`);
  }
}

function readToEnd(descriptor: number, file: string, expectedBytes: number): Uint8Array {
  let buffer = Buffer.allocUnsafe(expectedBytes);
  for (let length = 0; ;) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], 2 * length);
    const count = readSome(descriptor, buffer.subarray(length));
    if (count === 0) return buffer.subarray(0, length);
    length += count;
    checkFileSize(length, file);
  }
}

function readSome(descriptor: number, into: Uint8Array): number {
  try {
    return whenReady(() => readSync(descriptor, into));
  } catch (error) {
    // Windows ends a pipe with an error.
    if (codeOf(error) === "EOF") return 0;
    throw error;
  }
}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

function explainingFaults(file: string, read: () => Uint8Array): Uint8Array {
  try {
    return read();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    throw new InputError(file, fileFaults[code] ?? `The file cannot be read (${code}).`);
  }
}

/** Text with "\n" for every line end and no byte-order mark. A string is taken as decoded already. */
export function decodeText(bytes: Uint8Array | string, file: string): string {
  checkFileSize(bytes.length, file);
  const text = (typeof bytes === "string" ? bytes : decode(bytes, file))
    .replace(/^\uFEFF+/, "")
    .replace(/\r\r\n|\r\n?/g, "\n")
    // DOS tools end a file with Ctrl-Z.
    // eslint-disable-next-line no-control-regex
    .replace(/\x1A\n?$/, "");
  // eslint-disable-next-line no-control-regex
  const control = text.search(/[\0-\x08\x0E-\x1F]/);
  if (control >= 0) {
    const code = text.charCodeAt(control).toString(16).toUpperCase().padStart(4, "0");
    throw new InputError(
      placeAfter(text.slice(0, control), file),
      `This is a binary file, not text: it holds the control character U+${code}.`,
    );
  }
  if (!/\S/.test(text)) throw new InputError(file, "The file is empty.");
  return text;
}

const utf8 = new TextDecoder("utf-8", { fatal: true });

function decode(bytes: Uint8Array, file: string): string {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    throw new InputError(file, "The file is in UTF-32. Save it as UTF-8.");
  }
  const declared = startsWith(bytes, [0xef, 0xbb, 0xbf]) ? "utf-8" : utf16Order(bytes);
  if (declared) return decodeAs(declared, bytes) ?? refuseDamaged(declared, bytes, file);
  try {
    return utf8.decode(bytes);
  } catch {
    return decodeLegacy(bytes, file);
  }
}

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** Without a byte-order mark, UTF-16 shows in the zero half of its digits and Latin letters. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  if (!bytes.includes(0)) return undefined;
  const sample = bytes.subarray(0, 4096);
  const [even = 0, odd = 0] = [0, 1].map(
    (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length,
  );
  if (Math.max(even, odd) < Math.max(sample.length / 8, 2 * Math.min(even, odd))) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** With `cutOff`, half a character at the end is left out instead of refused. */
function decodeAs(encoding: string, bytes: Uint8Array, cutOff = false): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Streaming also avoids Node 20's shortcut, which reads Windows-1252 as Latin-1 and loses the dashes.
    return decoder.decode(bytes, { stream: true }) + (cutOff ? "" : decoder.decode());
  } catch {
    return undefined;
  }
}

function refuseDamaged(encoding: string, bytes: Uint8Array, file: string): never {
  const name = encoding.toUpperCase();
  const whole = decodeAs(encoding, bytes, true);
  if (whole !== undefined) {
    throw new InputError(placeAfter(whole, file), `The file is cut off in the middle of a ${name} character.`);
  }
  const [before = ""] = new TextDecoder(encoding).decode(bytes).split("\uFFFD", 1);
  throw new InputError(
    placeAfter(before, file),
    `The file starts as ${name} but is something else here. Save it again as UTF-8.`,
  );
}

function decodeLegacy(bytes: Uint8Array, file: string): string {
  const western = decodeAs("windows-1252", bytes) ?? "";
  const chinese = decodeAs("gb18030", bytes);
  // Western text seldom has two accents or signs in a row; nearly every common Chinese character is such a pair.
  const highBytes = western.replace(/[\0-\x7F]+/g, "").length;
  const pairedBytes = highBytes - unpairedBytes(bytes);
  const isChinese = chinese !== undefined && 2 * pairedBytes > highBytes;
  if (isChinese) return chinese;
  if (pairedBytes > 0 && /\p{Script=Han}{2}/u.test(new TextDecoder().decode(bytes))) {
    return refuseDamaged("utf-8", bytes, file);
  }
  return western;
}

/** Bytes above ASCII that start neither a common GB18030 character nor a four-byte one. */
function unpairedBytes(bytes: Uint8Array): number {
  let count = 0;
  for (let index = 0; index < bytes.length; index++) {
    const lead = bytes[index] ?? 0;
    if (lead < 0x80) continue;
    const trail = bytes[index + 1] ?? 0;
    const isFourBytes = (lead <= 0x84 || lead === 0x94) && trail >= 0x30 && trail <= 0x39;
    const isNoBreakSpace = lead === 0xa0 || (trail === 0xa0 && lead < 0xb0);
    const isDashes = lead === trail && (lead === 0x96 || lead === 0x97);
    if (isFourBytes && (bytes[index + 2] ?? 0) > 0x80) index += 3;
    else if (trail >= 0x80 && !isNoBreakSpace && !isDashes) index += 1;
    else count++;
  }
  return count;
}

export function placeAfter(text: string, file: string): Place {
  const lines = text.split(/\r\n|\r|\n/);
  return { file, line: lines.length, column: [...(lines.at(-1) ?? "")].length + 1 };
}
