const mebibyte = 1024 * 1024;

/** Ten times a large design manual, and a file with room for its photographs. */
export const pdfLimits = {
  fileBytes: 256 * mebibyte,
  /** Of those that are read. */
  pages: 2500,
  words: 4_000_000,
  /** The unpacked size of a page's drawing instructions. */
  streamBytes: 16 * mebibyte,
} as const;
