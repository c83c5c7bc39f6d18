const mebibyte = 1024 * 1024;

/** Far above real use: a catalogue's largest table is about 60 rows by 25 columns, in 8 kB. */
export const limits = {
  fileBytes: 16 * mebibyte,
  rows: 20_000,
  columns: 1000,
  cells: 1_000_000,
  cellCharacters: 10_000,
  /** The unpacked size of the parts of a workbook that are read. */
  workbookBytes: 64 * mebibyte,
  yamlDepth: 32,
  yamlAliases: 100,
} as const;

export function inMebibytes(bytes: number): string {
  return `${bytes / mebibyte} MiB`;
}
