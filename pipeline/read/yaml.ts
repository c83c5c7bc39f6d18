import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { makeCell, type Cell } from "../model/cell.js";
import { InputError, type Place } from "../model/place.js";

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
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const placeOfOffset = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  const [error] = document.errors;
  if (error) throw new InputError(placeOfOffset(error.pos[0]), `This is not valid YAML: ${error.message}.`);

  const find = (path: YamlPath): { node: unknown; key: unknown } => {
    let found: { node: unknown; key: unknown } = { node: document.contents, key: document.contents };
    for (const step of path) {
      const parent = isAlias(found.node) ? found.node.resolve(document) : found.node;
      const pair = isMap(parent) ? parent.items.find(({ key }) => String(key) === String(step)) : undefined;
      const item = isSeq(parent) ? parent.items[Number(step)] : undefined;
      if (!pair && !item) break;
      found = pair ? { node: pair.value ?? pair.key, key: pair.key } : { node: item, key: item };
    }
    return found;
  };
  const placeOfNode = (node: unknown): Place => placeOfOffset((node as { range?: number[] } | null)?.range?.[0] ?? 0);

  return {
    file,
    data: document.toJS(),
    placeAt: (path) => placeOfNode(find(path).node),
    keyPlaceAt: (path) => placeOfNode(find(path).key),
    cellAt(path) {
      const { node } = find(path);
      return makeCell(placeOfNode(node), isScalar(node) && node.value !== null ? (node.source ?? "") : "");
    },
  };
}
