"use strict";
(() => {
  // pipeline/report/browser/cell-link.ts
  function rowId(part, row) {
    return `row-${part + 1}-${row + 1}`;
  }
  function linkedCells(search) {
    const listed = new URLSearchParams(search).get("cells") ?? "";
    return Array.from(listed.matchAll(/(\d+)\.(\d+)\.(\d+)/g), ([, part, row, column]) => [
      Number(part),
      Number(row),
      Number(column)
    ]);
  }

  // pipeline/report/browser/cells.main.ts
  var cells = linkedCells(location.search).flatMap(
    ([part, row, column]) => document.getElementById(rowId(part, row))?.querySelectorAll("td")[column] ?? []
  );
  for (const cell of cells) {
    cell.classList.add("cited");
    cell.title = "Fits the calculator's drive";
  }
  addEventListener("load", () => cells[0]?.scrollIntoView({ block: "center", inline: "center" }));
})();
