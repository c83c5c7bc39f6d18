import { speeds, teeth } from "../support/cli.js";
import { pdfOf, show } from "../support/pdf.js";

export interface Sketch {
  readonly title: string;
  readonly pitchMm?: number;
  /** Times the ratings of a T5 belt 10 mm wide, in W. */
  readonly scale?: number;
  readonly decimals?: number;
  /** Replaces cells, by "rpm/teeth". */
  readonly slips?: Readonly<Record<string, string>>;
}

/** A made-up table from P = (240 − 0.025 v²) v: the teeth, the diameters, then a row a speed. */
export function gridOf({ pitchMm = 5, scale = 1, decimals = 1, slips = {} }: Omit<Sketch, "title"> = {}): string[][] {
  const rating = (rpm: number, count: number): string => {
    const v = (pitchMm * count * rpm) / 60_000;
    return slips[`${rpm}/${count}`] ?? ((240 - 0.025 * v * v) * v * scale).toFixed(decimals);
  };
  return [
    ["rpm", ...teeth.map(String)],
    ["pitch_diameter", ...teeth.map((count) => ((count * pitchMm) / Math.PI).toFixed(2))],
    ...speeds.map((rpm) => [String(rpm), ...teeth.map((count) => rating(rpm, count))]),
  ];
}

export const csvOf = (sketch?: Omit<Sketch, "title">): string =>
  gridOf(sketch)
    .map((row) => `${row.join(",")}\n`)
    .join("");

/** The text of a catalogue: a cover, then a table a page. */
export function catalogueText(...sketches: Sketch[]): string {
  const lineOf = ([label, ...cells]: string[]): string =>
    label.replace("pitch_d", "D").padEnd(10) + cells.map((cell) => cell.padStart(9)).join("");
  const pages = sketches.map((sketch) => [sketch.title, "", ...gridOf(sketch).map(lineOf), ""].join("\n"));
  return ["Acme drive manual\n", ...pages].join("\f");
}

/** A page's drawing: a title over a grid. */
export function drawnPage(title: string, grid: readonly string[][]): string {
  const cells = grid.flatMap((row, down) =>
    row.map((text, across) => show(`(${text.replace("pitch_d", "D")})`, 40 + 52 * across, 670 - 14 * down, 8)),
  );
  return [show(`(${title})`, 40, 700), ...cells].join("");
}

/** The same catalogue as a PDF. */
export function cataloguePdf(...sketches: Sketch[]): Promise<Uint8Array> {
  return pdfOf([
    drawnPage("Acme drive manual", []),
    ...sketches.map((sketch) => drawnPage(sketch.title, gridOf(sketch))),
  ]);
}

export const narrow: Sketch = { title: "T5 power ratings (W), 10 mm wide" };
export const wide: Sketch = { title: "T5 power ratings (W), 25 mm wide", scale: 2.5 };
export const coarse: Sketch = { title: 'XL power ratings (W), 3/8" wide', pitchMm: 5.08 };
