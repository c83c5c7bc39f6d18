import { expect, test } from "vitest";
import { formatText } from "../../pipeline/format/text.js";
import { checkFiles, ratingCsv, source, tenth } from "../support/cli.js";
import { resultWith } from "./helpers.js";

function gridOf(csv: string): string[] {
  const lines = formatText([checkFiles(source(csv))]).split("\n");
  return lines.slice(lines.findIndex((line) => line.includes("rpm \\ teeth")));
}

test("a faulty cell stands in brackets among the next speeds, wherever their rows are", () => {
  const [header, diameters, ...rows] = ratingCsv(tenth).trimEnd().split("\n");
  expect(gridOf([header, diameters, rows[4], ...rows.toSpliced(4, 1)].join("\n"))).toEqual([
    "     rpm \\ teeth      14      16      18      20      22      24      26",
    "             600   168.0   192.0   216.0   240.0   264.0   288.0   311.9",
    "             800   224.0   256.0   288.0   319.9   351.9   383.9   415.9",
    "  >         1000   280.0   319.9   359.9  [39.99]  439.8   479.8   519.7",
    "            1200   335.9   383.9   431.9   479.8   527.7   575.7   623.6",
    "            1400   391.9   447.8   503.8   559.7   615.6   671.5   727.3",
  ]);
});

test("a faulty header is shown in its row", () => {
  expect(gridOf(ratingCsv().replace("22.28", "22.82"))[1]).toMatch(/^ {2}> +diameter +19\.10 +\[22\.82\] +25\.46/);
});

test("blamed cells beyond the excerpt are counted", () => {
  const result = checkFiles(source());
  const cells = result.corrected.sources[0]!.ratings[0]!.rows.map((row) => row.cells[0]!);
  const { faults } = resultWith({ ...cells[0], blames: cells.map((cell) => ({ cell })) });
  expect(formatText([{ ...result, faults }])).toContain("and 5 more cells");
});

test("a place in another file gets a caret, which allows for wide characters", () => {
  const result = resultWith({ line: 2, column: 8, evidence: [{ rule: "a/b", message: "Seen." }] });
  expect(formatText([result], { linesOf: () => ["a: 1", "名称: {x: 2}", "c: 3"] }).split("\n")).toEqual([
    "a.yaml:2:8  error  file/schema",
    "  Wrong.",
    "  Also a/b: Seen.",
    "    1 | a: 1",
    "  > 2 | 名称: {x: 2}",
    "      |          ^",
    "    3 | c: 3",
  ]);
});

test("errors come first, and what is left out is said", () => {
  const result = resultWith({ severity: "note" }, { severity: "warning" }, { line: 9 });
  expect(formatText([result], { most: 1 })).toBe(
    "a.yaml:9:3  error  file/schema\n  Wrong.\n\n" +
      "Not shown: 1 warning and 1 note. `pitchline check --all` shows every finding.",
  );
  expect(formatText([result], { notes: false })).toContain("Not shown: 1 note.");
  expect(formatText([result])).not.toContain("Not shown");
});

test("control characters in a user's text do not reach the terminal", () => {
  const result = resultWith({ file: "a\x1b[2J.yaml", message: "One\r\ntwo\x07\u202e\x9b." });
  expect(formatText([result])).toBe("a[2J.yaml:2:3  error  file/schema\n  One  two.");
  expect(gridOf(ratingCsv({ "1000/20": "x\u202ey" })).join("\n")).toContain("[xy]");
});

test("messages break at the terminal's width", () => {
  const result = resultWith({ message: "one two three four" });
  expect(formatText([result], { columns: 12 }).split("\n").slice(1)).toEqual(["  one two", "  three four"]);
});
