import { basename } from "node:path";
import { makeCell } from "../model/cell.js";
import { InputError, startOf } from "../model/place.js";
import type { PrintedTable, Profile } from "../model/rating-table.js";
import { noSources, type Sources } from "../model/sources.js";
import type { RatingUnit } from "../model/units.js";
import { listOf, quote } from "../model/wording.js";
import { readShippedProfiles } from "./sources/index.js";
import { readTable } from "./table/index.js";

export interface LooseOptions {
  readonly profile?: string;
  readonly unit?: RatingUnit;
  readonly widthMm?: number;
  /** A workbook's sheet, by name or number. */
  readonly sheet?: string;
}

function findProfile(name: string): Profile {
  const profiles = readShippedProfiles();
  const profile = profiles.find((known) => known.name.toLowerCase() === name.toLowerCase());
  if (profile) return profile;
  const names = profiles.map((known) => known.name);
  throw new InputError("--profile", `${quote(name)} is none of ${listOf(names, "or", Infinity)}.`);
}

/** Wraps a table that belongs to no source as sources of its own, so that every later stage takes it. */
export function looseSources(table: PrintedTable, { profile, unit, widthMm }: LooseOptions = {}): Sources {
  const { file } = table;
  const name = basename(file);
  const profiles = profile === undefined ? [] : [findProfile(profile)];
  const rating = {
    ...table,
    id: name.replace(/\.\w+$/, ""),
    profiles,
    unit: unit && makeCell(startOf(file), unit),
    width: widthMm === undefined ? undefined : makeCell(startOf(file), String(widthMm)),
  };
  const source = { id: "loose", file, name, publisher: "", document: name, losses: [], errata: [], unlistedFiles: [] };
  const sources = [{ ...source, ratings: [rating], factors: [], method: [], examples: [], formulaFaults: [] }];
  return { ...noSources, profiles, sources };
}

export function readLooseTable(path: string, options: LooseOptions = {}): Sources {
  return looseSources(readTable(path, { sheet: options.sheet }), options);
}
