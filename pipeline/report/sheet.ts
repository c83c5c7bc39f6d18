import type { Cell } from "../model/cell.js";
import type { RatingAddress } from "../model/errata.js";
import { profilesOf } from "../model/factor-grid.js";
import type { FactorTable } from "../model/factor-table.js";
import type { Example } from "../model/method.js";
import type { RatingTable } from "../model/rating-table.js";
import type { Source } from "../model/sources.js";
import type { PagePaths } from "./names.js";
import { inSentence } from "./wording.js";

export type Subject =
  | { readonly kind: "rating"; readonly table: RatingTable }
  | { readonly kind: "factor"; readonly table: FactorTable }
  | { readonly kind: "example"; readonly table: Example };

/** Anything that has a page with a grid, as it stands after errata. */
export type Sheet = Subject & {
  readonly source: Source;
  /** Within its source: "XH ratings". */
  readonly name: string;
  /** With its source: "GB/T 11362 XH ratings". */
  readonly fullName: string;
  readonly profiles: readonly string[];
  readonly path: string;
};

export type SheetOf<Kind extends Subject["kind"]> = Extract<Sheet, { kind: Kind }>;

/** A cell in force, with its place in the grid. */
export interface Spot {
  readonly cell: Cell;
  /** "3450 rpm, 28 teeth". */
  readonly label: string;
  readonly header?: RatingAddress["header"] | "heading";
  readonly row?: number;
  readonly column?: number;
}

/** What tells a table from the others that its source has for the same profile: "20 mm", or "20 mm, Nm". */
export function variantOf(table: RatingTable, { ratings }: Source): string {
  const siblings = ratings.filter(({ profiles }) =>
    profiles.some((profile) => table.profiles.some(({ name }) => name === profile.name)),
  );
  if (siblings.length < 2) return "";
  const hasUnits = siblings.some(({ unit }) => unit?.text !== table.unit?.text);
  return [table.width && `${table.width.text} mm`, hasUnits && table.unit?.text].filter(Boolean).join(", ");
}

export function sheetsOf(source: Source, paths: PagePaths): Sheet[] {
  const lay = (subject: Subject, name: string, profiles: readonly string[]): Sheet => {
    const path = paths.claim("tables", source.id, subject.table.id);
    return { ...subject, source, name, fullName: `${source.name} ${inSentence(name)}`, profiles, path };
  };
  return [
    ...source.ratings.map((table) => {
      const profiles = table.profiles.map(({ name }) => name);
      const name = profiles.length > 0 ? `${profiles.join(" / ")} ratings` : "Ratings";
      return lay({ kind: "rating", table }, [name, variantOf(table, source)].filter(Boolean).join(", "), profiles);
    }),
    ...source.factors.map((table) => lay({ kind: "factor", table }, table.name, profilesOf(table))),
    ...source.examples.map((table) => {
      const { profile } = table.duty;
      return lay(
        { kind: "example", table },
        `Example ${table.id.replace(/^examples\//, "")}`,
        profile ? [profile] : [],
      );
    }),
  ];
}

export function sheetsOfKind<Kind extends Subject["kind"]>(sheets: readonly Sheet[], kind: Kind): SheetOf<Kind>[] {
  return sheets.filter((sheet): sheet is SheetOf<Kind> => sheet.kind === kind);
}

/** The page of its document on which a table starts, where that is recorded. */
export function pageOf({ kind, table }: Subject): number | undefined {
  return kind === "rating" ? table.page : undefined;
}
