import type { Cell } from "../model/cell.js";
import type { ExampleAddress, FactorAddress, Span } from "../model/errata.js";
import { conditionsOf } from "../model/factor-grid.js";
import type { FactorTable, Heading } from "../model/factor-table.js";
import type { Example } from "../model/method.js";

function pick<Item>(items: readonly Item[], span: Span | undefined): readonly Item[] {
  if (span === undefined) return items;
  return typeof span === "number" ? items.slice(span - 1, span) : items.slice(span.from - 1, span.to);
}

/** The cells of a factor table at an address, in printed order. */
export function factorCellsAt(table: FactorTable, { part, row, column, heading }: FactorAddress): Cell[] {
  return pick(table.parts, part).flatMap(({ rows, columns }) => {
    if (!heading) return pick(rows, row).flatMap(({ cells }) => pick(cells, column));
    const heads = [...(row && !column ? [] : pick(columns, column)), ...(column && !row ? [] : pick(rows, row))];
    return heads.flatMap(({ when }) => when[heading] ?? []);
  });
}

export function replaceFactorCells(table: FactorTable, replacements: ReadonlyMap<Cell, Cell>): FactorTable {
  if (replacements.size === 0) return table;
  const swap = (cell: Cell): Cell => replacements.get(cell) ?? cell;
  const swapHeading = (heading: Heading): Heading => ({
    ...heading,
    when: Object.fromEntries(conditionsOf(heading).map(([quantity, cell]) => [quantity, swap(cell)])),
  });
  const parts = table.parts.map((part) => ({
    ...part,
    columns: part.columns.map(swapHeading),
    rows: part.rows.map((row) => ({ ...swapHeading(row), cells: row.cells.map(swap) })),
  }));
  return { ...table, parts };
}

export function exampleCellsAt({ steps }: Example, { step }: ExampleAddress): Cell[] {
  return pick(steps, step).map(({ cell }) => cell);
}

export function replaceExampleCells(example: Example, replacements: ReadonlyMap<Cell, Cell>): Example {
  const steps = example.steps.map(({ figure, cell }) => ({ figure, cell: replacements.get(cell) ?? cell }));
  return { ...example, steps };
}
