import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { inlineEntry, withEntry, withField } from "../../pipeline/import/yaml-edit.js";

test.each([
  ["list:\n  - { a: 1,   b: [x] } # why\n", "a", "list:\n  - { a: 7,   b: [x] } # why\n"],
  ["list:\n  - { a: 1, b: [x] } # why\n", "c", "list:\n  - { a: 1, b: [x], c: 7 } # why\n"],
  [
    "list:\n- a: 1 # why\n  b:\n    - x # so\n\n# next\nz: 0",
    "c",
    "list:\n- a: 1 # why\n  b:\n    - x # so\n  c: 7\n\n# next\nz: 0",
  ],
  ["list:\n- a: >-\n    long\n    text\n  b: 2\n", "a", "list:\n- a: 7\n  b: 2\n"],
  ["list:\n- a: 7.0\n", "a", "list:\n- a: 7.0\n"],
])("in %j, setting %s leaves every other byte", (text, key, expected) => {
  expect(withField(text, ["list", 0], key, 7)).toBe(expected);
});

test.each([
  ["list:\n  - { a: 1 } # why\n# next\nz: [0]\n", "list:\n  - { a: 1 } # why\n  - { a: 2 }\n# next\nz: [0]\n"],
  ["list:\n- a: 1\n  b: 3", "list:\n- a: 1\n  b: 3\n- { a: 2 }"],
  ["list: [] # none\n", "list: [{ a: 2 }] # none\n"],
])("an entry joins %j in the list's style", (text, expected) => {
  expect(withEntry(text, "list", { a: 2, b: undefined })).toBe(expected);
});

test("any title stays text, on one line", () => {
  const titles = fc.string({ unit: fc.constantFrom(..."a1 ,:#{}[]\"'\n\\-*&!宽"), minLength: 1, maxLength: 100 });
  fc.assert(
    fc.property(titles, (title) => {
      const line = inlineEntry({ title });
      expect([parse(line), line.includes("\n")]).toEqual([{ title }, false]);
    }),
    { seed: 1 },
  );
});

test.each([
  ["a field", "list:\n- { a: &unit W, b: 1 } # why\n- { a: *unit, b: 1 }\n"],
  ["an entry", "list:\n- &entry { a: W, b: 1 } # why\n- *entry\n"],
])("setting %s with an anchor leaves its aliases their value", (_, text) => {
  const result = withField(text, ["list", 0], "a", "kW");
  expect(parse(result).list).toEqual([
    { a: "kW", b: 1 },
    { a: "W", b: 1 },
  ]);
  expect(result).toContain("# why");
});

test("an alias that a change does not touch stays", () => {
  const text = "list:\n- { a: &unit W, b: 1 }\n- { a: *unit }\n";
  expect(withField(text, ["list", 0], "b", 2)).toBe(text.replace("b: 1", "b: 2"));
});
