import { StandardFontEmbedder } from "pdf-lib";
import type { Random } from "../../bench/slips.js";
import { show, utf16, type DrawnPage } from "../pdf.js";
import type { Style } from "./style.js";

const [width, height] = [780, 760];
const turns = {
  none: { content: "", size: [width, height] },
  left: { content: `0 1 -1 0 ${height} 0 cm\n`, size: [height, width] },
  right: { content: `0 -1 1 0 0 ${width} cm\n`, size: [height, width] },
  "rotated page": { content: `0 1 -1 0 ${height} 0 cm\n`, size: [height, width], rotate: 90 },
} as const;

/** A page that is filled from the top, row by row. Places across it count in columns. */
export class Sheet {
  private readonly style: Style;
  private readonly random: Random;
  private readonly texts: string[] = [];
  private shading = "";
  private y = height - 40;

  constructor(style: Style, random: Random) {
    this.style = style;
    this.random = random;
  }

  get rowsLeft() {
    return (this.y - 60) / (this.style.size * this.style.rowPitch);
  }

  down(rows = 1) {
    this.y -= rows * this.style.size * this.style.rowPitch;
  }

  words(text: string, column: number, scale = 1) {
    const { size, font } = this.style;
    this.texts.push(show(`(${text})`, this.x(column), this.y, size * scale, font));
  }

  cell(text: string, column: number, footnote = "") {
    const { size, font, alignment, columnPitch, isUneven, isBoldByDoubling } = this.style;
    const metrics = StandardFontEmbedder.for(font as Parameters<typeof StandardFontEmbedder.for>[0]);
    const length = [...text.replace("\x97", "—")].reduce(
      (sum, glyph) => sum + metrics.widthOfTextAtSize(glyph, size),
      0,
    );
    const x = this.x(column) + alignment * ((columnPitch - 0.8) * size - length);
    const y = this.y + (isUneven ? (this.random() - 0.5) * 0.2 * size : 0);
    this.texts.push(show(`(${text})`, x, y, size, font));
    if (isBoldByDoubling && column === 0) this.texts.push(show(`(${text})`, x + 0.2, y, size, font));
    if (footnote) this.texts.push(show(`(${footnote})`, x + length, y + 0.35 * size, 0.6 * size, font));
  }

  /** The label of the speeds, left of the rows that follow. */
  sideLabel() {
    const { size, font, sideLabel } = this.style;
    const [x, y] = [this.x(-1), this.y - 2 * size];
    if (sideLabel === "turned")
      this.texts.push(`q 0 1 -1 0 ${x} ${y - 8 * size} cm ${show("(Speed, rpm)", 0, 0, size, font)} Q\n`);
    if (sideLabel === "Chinese") this.texts.push(show(utf16("小带轮转速"), x + 3 * size, y, size, "Vertical"));
    if (sideLabel === "words")
      this.texts.push(
        ...["Speed", "of small", "pulley"].map((word, at) => show(`(${word})`, x, y - at * 1.2 * size, size, font)),
      );
  }

  shade(columns: number) {
    const { size, rowPitch, columnPitch } = this.style;
    this.shading += `q .9 g ${this.x(0)} ${this.y - 0.2 * size} ${columns * columnPitch * size} ${rowPitch * size} re f Q\n`;
  }

  finish(number: number): DrawnPage {
    const { turn, isShuffled, size } = this.style;
    const ordered = this.texts.map((text, index) => ({ text, place: isShuffled ? this.random() : index }));
    const texts = ordered.sort((a, b) => a.place - b.place).map(({ text }) => text);
    const footer = show(`(${number}) -9000 (Made-up Belts, edition 2031) -9000 (Tel. 555 0100)`, 60, 30, size);
    return { ...turns[turn], content: turns[turn].content + this.shading + texts.join("") + footer };
  }

  private x(column: number) {
    return 90 + column * this.style.columnPitch * this.style.size;
  }
}
