import { expect, test } from "vitest";
import type { Change, Diff } from "../../pipeline/diff/index.js";
import { diffMarkdown, diffText } from "../../pipeline/format/diff.js";

const diffOf = (...changes: Change[]): Diff => ({ formatVersion: 1, changes, staleErrata: [], caveats: [] });
const site = { source: "acme", table: "ratings/T5", profiles: ["T5"] };
const fall = (rpm: number, percent: number): Change => {
  const powers = { old: 100, new: 100 + percent, unit: "kW", percent } as const;
  return { change: "changed", subject: "cell", ...site, rpm, teeth: 20, ...powers, risk: "fell" };
};

test("falls come first, then stale errata, then the rest", () => {
  const staleErrata = [{ file: "errata.yaml", line: 3, column: 5, message: "Stale." }];
  const diff = { ...diffOf(fall(100, -10), { change: "added", subject: "row", ...site, rpm: 50 }), staleErrata };
  expect(diffText(diff).split("\n").filter(Boolean)).toEqual([
    "Ratings that fell (1)  Existing drives may now be overloaded.",
    "  acme ratings/T5",
    "    100 rpm, 20 teeth: 100 kW → 90 kW (-10 %)",
    "Errata that became stale (1)  They are not applied. Update or delete each.",
    "  errata.yaml:3:5",
    "    Stale.",
    "Other changes (1)",
    "  acme ratings/T5",
    "    row 50 rpm added",
  ]);
});

test("what makes new designs weaker leads, the worst first", () => {
  const factor = {
    change: "changed",
    subject: "factor",
    source: "acme",
    table: "factors/load",
    at: "machine fan",
  } as const;
  const diff = diffOf(
    fall(100, -10),
    { change: "changed", subject: "rule", at: "a/b severity", old: "error", new: "off", looser: "rule" },
    { ...fall(200, 5), risk: undefined, looser: "rose", looserPercent: 5 },
    { ...factor, old: 1.7, new: 1.2, percent: -29.4, looser: "milder", looserPercent: 41.7 },
  );
  expect(diffText(diff).split("\n").slice(0, 9)).toEqual([
    expect.stringMatching(/^Changes that make new designs weaker \(3\)/),
    "  acme factors/load",
    "    machine fan: 1.7 → 1.2 (-29.4 %)",
    "  acme ratings/T5",
    "    200 rpm, 20 teeth: 100 kW → 105 kW (+5 %)",
    "  rules.yaml",
    "    rule a/b severity: error → off",
    "",
    expect.stringMatching(/^Ratings that fell \(1\)/),
  ]);
});

test("a long list is cut short, and says so", () => {
  const diff = diffOf(...Array.from({ length: 25 }, (_, index) => fall(100 + index, index - 25)));
  expect(diffText(diff)).toMatch(/119 rpm.*\n +and 5 more changes \(-5 % to -1 %\); --all lists them$/);
  expect(diffText(diff, { all: true })).toContain("124 rpm");
});

test("no change is said in words", () => {
  expect(diffMarkdown(diffOf())).toBe("## Catalogue changes\n\nNo change in meaning.");
});

test("a user's text stays text in Markdown", () => {
  const text = "<b>*x*</b> [a](http://b) `c` |\n# @d";
  expect(diffMarkdown(diffOf({ change: "added", subject: "erratum", source: "a_b", at: "e", new: text }))).toContain(
    "- **a\\_b**\n  - erratum e added: &lt;b&gt;\\*x\\*&lt;/b&gt; \\[a\\](http\\://b) \\`c\\` \\| \\# &#64;d",
  );
});
