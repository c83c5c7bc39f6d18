// Draws a rating CSV as a one-page PDF: node scripts/draw-table.js TABLE.csv TABLE.pdf
import { readFileSync, writeFileSync } from "node:fs";
import { PDFDocument } from "pdf-lib";

const [csv, pdf] = process.argv.slice(2);
const [size, top, columnWidth, rowHeight] = [9, 760, 48, 14];
const rows = readFileSync(csv, "utf8")
  .trim()
  .split(/\r?\n/)
  .filter((line) => !line.startsWith("pitch_diameter"));

const document = await PDFDocument.create();
const page = document.addPage();
page.drawText("T5 power rating in W, belt width 10 mm", { x: columnWidth, y: top + 2 * rowHeight, size });
rows.forEach((line, row) => {
  line
    .split(",")
    .forEach((text, column) => page.drawText(text, { x: (column + 1) * columnWidth, y: top - row * rowHeight, size }));
});
writeFileSync(pdf, await document.save());
