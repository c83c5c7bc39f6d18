import { InputError, type Problem } from "../../model/place.js";
import type { Page } from "../cells/index.js";
import { tableIn } from "../table/layout.js";
import { toCells } from "../table/spaced.js";
import type { Found, FoundTable } from "./found.js";

export type { Caption, Found, FoundTable } from "./found.js";

/** Every rating table of a document. */
export function findTables(pages: Iterable<Page>): Found {
  const tables: FoundTable[] = [];
  const unread: Problem[] = [];
  for (const page of pages) {
    try {
      tables.push({ ...onlyTableIn([page]), page: page.number, sheet: page.sheet });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unread.push(error.problem);
    }
  }
  return { tables, unread };
}

/** The table of a file that is to hold just one, read whole. */
export function onlyTableIn(pages: readonly Page[]): FoundTable {
  const { file, form } = pages[0]!;
  const isWords = form === "spaced" || form === "pdf";
  const rows = pages.flatMap(({ lines }) => lines.map(({ cells }) => (isWords ? toCells(cells) : cells)));
  return { ...tableIn({ file, form: isWords ? "spaced" : form, rows }), captions: [] };
}
