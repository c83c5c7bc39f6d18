import { makeCell } from "../model/cell.js";
import { limits } from "./limits.js";
import type { YamlFile, YamlPath } from "./yaml.js";

/** A value with its place. A collection's children are in `items` or `fields`; a field knows where its key is. */
interface Node {
  readonly line: number;
  readonly column: number;
  readonly value: unknown;
  readonly text: string;
  readonly items: Node[] | undefined;
  readonly fields: Map<string, Node> | undefined;
  key: { line: number; column: number } | undefined;
}

/** Thrown at anything that is not plainly one of the forms below. */
const unusual = new Error("This YAML needs the full parser.");

// eslint-disable-next-line no-control-regex -- control characters are what it looks for
const oddCharacter = /[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff]/;
const key = /([A-Za-z][\w/-]{0,99}):(?: +|$)/y;
const quoted = /"([^"\\]*)"/y;
const start = String.raw`(?:[^ \-?:,[\]{}#&*!|>'"%@\`]|-(?=\d))`;
const plainInBlock = new RegExp(`${start}(?: *(?:[^ :#]|:(?=[^ ])))*`, "y");
const plainInFlow = new RegExp(String.raw`${start}(?: *[^ :#,[\]{}])*`, "y");
const decimal = /^[-+]?\d{1,15}(?:\.\d+)?$/;
const otherScalar = /^(?:[-+]?[\d.][\d.]*(?:[eE][-+]?\d+)?|0[xo].*|[-+]?\.(?:inf|nan)|~|null|true|false)$/i;

/** Reads block maps and lists that hold one-line flow collections, simple scalars and simple block text. */
class PlainParser {
  private row = -1;
  private text = "";
  private at = 0;

  constructor(private readonly lines: readonly string[]) {}

  document(): Node {
    if (this.nextLine() !== 0) throw unusual;
    const root = this.block(0);
    if (this.at >= 0) throw unusual;
    return root;
  }

  /** Moves to the next line with content, and gives its indent: -1 at the end. */
  private nextLine(): number {
    while (++this.row < this.lines.length) {
      this.text = this.lines[this.row]!;
      this.at = 0;
      this.skipSpaces();
      if (this.at < this.text.length && this.text[this.at] !== "#") return this.at;
    }
    return (this.at = -1);
  }

  private skipSpaces(): void {
    while (this.text.charCodeAt(this.at) === 32) this.at++;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private skip(character: string): boolean {
    this.skipSpaces();
    if (this.text[this.at] !== character) return false;
    this.at++;
    this.skipSpaces();
    return true;
  }

  private node(at: number, value: unknown, text: string, items?: Node[], fields?: Map<string, Node>): Node {
    return { line: this.row + 1, column: at + 1, value, text, items, fields, key: undefined };
  }

  private field(map: Node, readValue: () => Node): void {
    const place = { line: this.row + 1, column: this.at + 1 };
    const name = this.take(key)?.[1];
    if (!name || map.fields!.has(name) || otherScalar.test(name)) throw unusual;
    const child = readValue();
    child.key = place;
    map.fields!.set(name, child);
    (map.value as Record<string, unknown>)[name] = child.value;
  }

  private item(list: Node, child: Node): void {
    list.items!.push(child);
    (list.value as unknown[]).push(child.value);
  }

  private block(depth: number): Node {
    if (depth >= limits.yamlDepth) throw unusual;
    const indent = this.at;
    const isList = this.text.startsWith("- ", indent);
    const node = isList ? this.node(indent, [], "", []) : this.node(indent, {}, "", undefined, new Map());
    while (this.at === indent) {
      if (!isList) this.field(node, () => this.fieldValue(indent, depth + 1));
      else if (this.text.startsWith("- ", indent) && this.skip("-")) {
        key.lastIndex = this.at;
        this.item(node, key.test(this.text) ? this.block(depth + 1) : this.restOfLine(depth + 1));
      } else throw unusual;
    }
    if (this.at > indent) throw unusual;
    return node;
  }

  private fieldValue(indent: number, depth: number): Node {
    if (this.at < this.text.length) {
      const style = this.text.slice(this.at);
      return style === "|" || style === ">-" ? this.blockText(indent, style) : this.restOfLine(depth);
    }
    if (this.nextLine() <= indent) throw unusual;
    return this.block(depth);
  }

  private restOfLine(depth: number): Node {
    const node = this.inline(plainInBlock, depth);
    const end = this.at;
    this.skipSpaces();
    if (this.at < this.text.length && !(this.text[this.at] === "#" && this.at > end)) throw unusual;
    this.nextLine();
    return node;
  }

  /** Takes only lines of one indent, with no blank among them and a line break after the last. */
  private blockText(indent: number, style: string): Node {
    const place = this.node(this.at, "", "");
    const margin = /^ */.exec(this.lines[this.row + 1] ?? "")![0];
    const lines: string[] = [];
    if (margin.length <= indent) throw unusual;
    while (this.lines[this.row + 1]?.startsWith(margin)) lines.push(this.lines[++this.row]!.slice(margin.length));
    const isEnded =
      this.row + 1 < this.lines.length && (this.lines[this.row + 1] || this.row + 2 === this.lines.length);
    if (!isEnded || lines.some((line) => line === "" || line !== line.trim())) throw unusual;
    if (!/^(?: *[^ #]|$)/.test(this.lines[this.row + 1]!)) throw unusual;
    this.nextLine();
    const text = style === "|" ? `${lines.join("\n")}\n` : lines.join(" ");
    return { ...place, value: text, text };
  }

  private inline(plain: RegExp, depth: number): Node {
    const at = this.at;
    const first = this.text[at];
    if (first === "[" || first === "{") return this.flow(first === "[", depth);
    const match = this.take(first === '"' ? quoted : plain);
    if (!match) throw unusual;
    const text = match[1] ?? match[0];
    if (first === '"') return this.node(at, text, text);
    if (decimal.test(text)) return this.node(at, Number(text), text);
    if (!otherScalar.test(text)) return this.node(at, text, text);
    if (text !== "true" && text !== "false") throw unusual;
    return this.node(at, text === "true", text);
  }

  private flow(isList: boolean, depth: number): Node {
    if (depth >= limits.yamlDepth) throw unusual;
    const node = isList ? this.node(this.at, [], "", []) : this.node(this.at, {}, "", undefined, new Map());
    const close = isList ? "]" : "}";
    const readValue = (): Node => this.inline(plainInFlow, depth + 1);
    this.skip(isList ? "[" : "{");
    if (this.text[this.at] !== close) {
      do {
        if (isList) this.item(node, readValue());
        else this.field(node, readValue);
      } while (this.skip(","));
    }
    if (this.text[this.at++] !== close) throw unusual;
    return node;
  }
}

/**
 * A short cut for YAML as source files are usually written: the `yaml` library would take a third of a whole check.
 * It gives what the library would give, or undefined as soon as it meets anything else, faults included.
 */
export function parsePlainYaml(text: string, file: string): YamlFile | undefined {
  const lines = text.split("\n");
  if (oddCharacter.test(text) || lines.some((line) => line.length > 2000)) return undefined;
  let root: Node;
  try {
    root = new PlainParser(lines).document();
  } catch (error) {
    if (error === unusual) return undefined;
    throw error;
  }
  const find = (path: YamlPath): Node => {
    let node = root;
    for (let step = 0; step < path.length; step++) {
      const child = node.items ? node.items[Number(path[step])] : node.fields?.get(String(path[step]));
      if (!child) break;
      node = child;
    }
    return node;
  };
  const placeOf = ({ line, column }: Pick<Node, "line" | "column">): ReturnType<YamlFile["placeAt"]> => ({
    file,
    line,
    column,
  });
  return {
    file,
    data: root.value,
    placeAt: (path) => placeOf(find(path)),
    keyPlaceAt: (path) => placeOf(find(path).key ?? find(path)),
    cellAt(path) {
      const node = find(path);
      return makeCell(placeOf(node), node.text);
    },
  };
}
