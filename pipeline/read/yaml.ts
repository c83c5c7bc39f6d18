import type { Cell } from "../model/cell.js";
import type { Place } from "../model/place.js";
import { parseFullYaml } from "./yaml-full.js";
import { parsePlainYaml } from "./yaml-plain.js";

export type YamlPath = readonly (string | number)[];

/** A parsed YAML file that still knows where each value stood and how it was written. */
export interface YamlFile<Data = unknown> {
  readonly file: string;
  readonly data: Data;
  /** Where the value at `path` starts, or else its nearest parent. */
  placeAt(path: YamlPath): Place;
  /** Where the last key of `path` starts. */
  keyPlaceAt(path: YamlPath): Place;
  /** The scalar at `path` as written, so 1.10 keeps its zero. */
  cellAt(path: YamlPath): Cell;
}

export function parseYaml(text: string, file: string): YamlFile {
  return parsePlainYaml(text, file) ?? parseFullYaml(text, file);
}
