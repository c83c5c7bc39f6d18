import { linkedCells, rowId } from "./cell-link.js";

const cells = linkedCells(location.search).flatMap(
  ([part, row, column]) => document.getElementById(rowId(part, row))?.querySelectorAll("td")[column] ?? [],
);
for (const cell of cells) {
  cell.classList.add("cited");
  cell.title = "Fits the calculator's drive";
}
addEventListener("load", () => cells[0]?.scrollIntoView({ block: "center", inline: "center" }));
