import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseFullYaml } from "../../pipeline/read/yaml-full.js";
import { parsePlainYaml } from "../../pipeline/read/yaml-plain.js";

const files = readdirSync("sources", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".yaml"));
const texts = files.map((name) => readFileSync(`sources/${name}`, "utf8"));

function pathsIn(value, path = []) {
  const entries = typeof value === "object" && value ? Object.entries(value) : [];
  const stepOf = (name) => (Array.isArray(value) ? Number(name) : name);
  return [path, [...path, "absent"], ...entries.flatMap(([name, child]) => pathsIn(child, [...path, stepOf(name)]))];
}

function everything(yaml) {
  const places = pathsIn(yaml.data).map((path) => [yaml.placeAt(path), yaml.keyPlaceAt(path), yaml.cellAt(path)]);
  return { data: yaml.data, places };
}

describe("the short cut for plain YAML agrees with the yaml library", () => {
  test("on the shipped files", () => {
    const plainTexts = texts.filter((text) => parsePlainYaml(text, "a.yaml"));
    expect(plainTexts.length).toBeGreaterThan(texts.length / 2);
    for (const text of plainTexts) {
      expect(everything(parsePlainYaml(text, "a.yaml"))).toEqual(everything(parseFullYaml(text, "a.yaml")));
    }
  });

  test("on whatever it takes after random edits", () => {
    const sample = [
      "# note",
      "version: 1.10",
      "list:",
      '  - { a: "x: y", b: [1, -2.50, —, two words], c: {} } # end',
      "  - name: 表7. a:b (c)",
      "    text: |",
      "      1 2",
      "      3 #",
      "    why: >-",
      "      one",
      "      two",
      "    flag: true",
      "  - plain",
      "",
    ].join("\n");
    const pieces = [
      ..."\n\n  :,-#[]{}\"'&*!|>?%@`\\~.01e+x\u00a0",
      "null",
      "True",
      ": ",
      "- ",
      "\n  ",
      "0x1",
      "...",
      "---",
      "",
    ];
    const edit = fc.tuple(fc.nat(sample.length), fc.nat(3), fc.constantFrom(...pieces));
    let taken = 0;
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const text = edits.reduce(
          (soFar, [at, cut, piece]) => soFar.slice(0, at) + piece + soFar.slice(at + cut),
          sample,
        );
        const plain = parsePlainYaml(text, "a.yaml");
        if (!plain) return;
        taken++;
        expect(everything(plain)).toEqual(everything(parseFullYaml(text, "a.yaml")));
      }),
      { seed: 7, numRuns: 4000 },
    );
    expect(taken).toBeGreaterThan(300);
  });
});
