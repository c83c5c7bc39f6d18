import { seeded, type Random } from "../../bench/slips.js";
import { pdfOf } from "../pdf.js";
import { Sheet } from "./sheet.js";
import { randomStyle, type Style } from "./style.js";
import { between, madeUpTables, type MadeUpTable } from "./tables.js";

/** What of a table stands together on one page. */
interface Part extends MadeUpTable {
  readonly isContinued: boolean;
}

/** A PDF of made-up rating tables in a random layout, and the tables that it holds. */
export async function drawCatalogue(seed: number) {
  const random = seeded(seed);
  const style = randomStyle(random);
  const sheets = [new Sheet(style, random)];
  const tables = madeUpTables(random, between(random, 2, 3)).map((table) => {
    const pages = partsOf(table, style).map((part, index, parts) => {
      if (part.isContinued || sheets.at(-1)!.rowsLeft < part.rows.length + 16) sheets.push(new Sheet(style, random));
      drawPart(sheets.at(-1)!, part, index === parts.length - 1, style, random);
      return sheets.length;
    });
    return { ...table, page: pages[0]! };
  });
  return { style, tables, bytes: await pdfOf(sheets.map((sheet, index) => sheet.finish(index + 1))) };
}

function partsOf(table: MadeUpTable, { continued }: Style): Part[] {
  if (continued === "never") return [{ ...table, isContinued: false }];
  return [false, true].map((isContinued) => {
    const half = <Item>(items: readonly Item[]) =>
      isContinued ? items.slice(items.length >> 1) : items.slice(0, items.length >> 1);
    if (continued !== "by columns") return { ...table, isContinued, rows: half(table.rows) };
    const rows = table.rows.map(({ rpm, cells }) => ({ rpm, cells: half(cells) }));
    return { ...table, isContinued, teeth: half(table.teeth), rows };
  });
}

function drawPart(sheet: Sheet, part: Part, isLast: boolean, style: Style, random: Random) {
  const { profile, pitchMm, widthMm, unit, teeth, rows, isContinued } = part;
  const printed = (number: string) => number.replace(".", style.decimalMark);
  const labelledRow = (label: string, texts: readonly string[]) => {
    sheet.words(label, -1.5);
    texts.forEach((text, column) => sheet.cell(printed(text), column + 1));
    sheet.down();
  };

  if (!isContinued || style.continued !== "by rows without a header") {
    sheet.words(
      `${profile} power ratings in ${unit}, belt width ${widthMm} mm${isContinued ? " (continued)" : ""}`,
      -1.5,
      1.4,
    );
    sheet.down(2);
    if (style.neighbour === "width factors above" && !isContinued) {
      labelledRow("Other widths", ["6", "12", "30", "50"]);
      labelledRow("Width factor", ["0.45", "0.93", "2.41", "4.20"]);
      sheet.down();
    }
    labelledRow("Number of teeth", teeth.map(String));
    for (const length of style.diameters) {
      const diameters = teeth.map((count) => (count * pitchMm) / Math.PI);
      labelledRow(
        `Pitch diameter, ${length}`,
        diameters.map((mm) => (length === "mm" ? mm.toFixed(2) : (mm / 25.4).toFixed(3))),
      );
    }
  }

  sheet.sideLabel();
  rows.forEach(({ rpm, cells }, row) => {
    if (style.isShaded && row % 2 === 1) sheet.shade(teeth.length + 1);
    sheet.cell(rpm.replace(/(?<=\d)(?=\d{3}$)/, style.thousands), 0);
    cells.forEach((cell, column) => {
      const footnote = style.hasFootnotes && cell !== "" && random() < 0.05 ? "1" : "";
      sheet.cell(printed(cell) || style.blank, column + 1, footnote);
    });
    if (style.neighbour === "stock list beside" && row < 8) {
      const stock = row === 0 ? ["Length", "Teeth"] : [((50 + 15 * row) * pitchMm).toFixed(0), String(50 + 15 * row)];
      stock.forEach((text, column) => sheet.cell(text, teeth.length + 2 + column));
    }
    sheet.down();
  });

  if (style.neighbour === "length factors below" && isLast) {
    sheet.down(0.5);
    labelledRow("Belt length, mm", ["400", "600", "900", "1300", "1800"]);
    labelledRow("Length factor", ["0.80", "0.90", "1.00", "1.10", "1.20"]);
  }
  if (style.hasFootnotes && isLast) sheet.words("1\\) Belt life is shorter in these 2 ranges.", -1.5);
  sheet.down(4);
}
