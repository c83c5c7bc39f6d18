import { Ajv2020 } from "ajv/dist/2020.js";
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";

type Node = Record<string, unknown>;

const filesIn = (folder: string, ending: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

const maps = ["properties", "patternProperties", "$defs"];
const nested = ["items", "prefixItems", "additionalProperties", "then", "else", "allOf", "anyOf", "oneOf"];

/** Every schema within a schema, with its path. Conditions are left out, since they describe no data. */
function* walk(node: unknown, path: string): Iterable<[string, Node]> {
  if (typeof node !== "object" || node === null) return;
  const schema = node as Node;
  yield [path, schema];
  for (const key of maps) {
    for (const [name, inner] of Object.entries(schema[key] ?? {})) yield* walk(inner, `${path}/${key}/${name}`);
  }
  for (const key of nested) for (const inner of [schema[key]].flat()) yield* walk(inner, `${path}/${key}`);
}

describe.each(filesIn("schema", ".json"))("%s", (file) => {
  const schema = JSON.parse(readFileSync(file, "utf8"));
  const pathsWhere = (fails: (node: Node, path: string) => boolean): string[] =>
    [...walk(schema, "#")].filter(([path, node]) => fails(node, path)).map(([path]) => path);

  test("is valid 2020-12, and asks for a format version", () => {
    expect(schema.$schema).toBe("https://json-schema.org/draft/2020-12/schema");
    expect(new Ajv2020().validateSchema(schema)).toBe(true);
    expect(schema.required).toContain("formatVersion");
  });

  test("closes every object", () => {
    const isObject = (node: Node): boolean => [node.type].flat().includes("object") || "properties" in node;
    // A map from names has no fields of its own, and holds each value to a schema instead.
    const isMap = (node: Node): boolean => !node.properties && typeof node.additionalProperties === "object";
    expect(pathsWhere((node) => isObject(node) && !isMap(node) && node.additionalProperties !== false)).toEqual([]);
  });

  test("describes every field", () => {
    expect(pathsWhere((node, path) => /^#$|\/properties\/[^/]+$/.test(path) && !node.description)).toEqual([]);
  });
});

test("every YAML file points editors at its schema", () => {
  const files = [...filesIn("sources", ".yaml"), ...filesIn("pipeline/cli/templates", ".yaml")];
  const astray = files.filter((file) => {
    const kind = basename(dirname(file)) === "factors" ? "factor" : basename(file, ".yaml");
    const [, path = ""] = /^# yaml-language-server: \$schema=(.+)/.exec(readFileSync(file, "utf8")) ?? [];
    return join(dirname(file), path) !== join("schema", `${kind}.schema.json`);
  });
  expect(files).toContain(join("sources", "profiles.yaml"));
  expect(astray).toEqual([]);
});
