import { resolutionOf } from "../../engine/match.js";
import { conditionsOf } from "../../model/factor-grid.js";
import type { Constraint, FactorTable } from "../../model/factor-table.js";
import { isMeasure, parseNames } from "../../model/quantities.js";
import { quote } from "../../model/wording.js";
import { defineRule } from "../define.js";
import { isWithin } from "./constraint.js";
import { isDoubtful } from "./doubts.js";
import { bandOf, blame, entriesOf, isPartlyRead, nameOf, type Entry } from "./entries.js";

/** Bands count as the same when their bounds differ by no more than one printed digit. */
function isSameCase(a: Entry, b: Entry): boolean {
  const meet = (x: readonly string[], y: readonly string[]): boolean => x.some((name) => y.includes(name));
  if (a.profiles.length > 0 && b.profiles.length > 0 && !meet(a.profiles, b.profiles)) return false;
  return conditionsOf({ when: { ...a.when, ...b.when } }).every(([quantity]) => {
    const [x, y] = [a.when[quantity], b.when[quantity]];
    if (quantity === "profile" || x?.text === y?.text) return true;
    if (!x || !y) return false;
    if (!isMeasure(quantity)) return meet(parseNames(x.text), parseNames(y.text));
    if (x.value !== undefined || y.value !== undefined) return x.value === y.value;
    const [p, q] = [bandOf(x), bandOf(y)];
    return (["min", "max"] as const).every(
      (end) => Math.abs((p?.[end] ?? -9) - (q?.[end] ?? -9)) <= resolutionOf(quantity) + 1e-9,
    );
  });
}

function pairsOf(table: FactorTable, declared: Constraint, other: FactorTable): [Entry, Entry][] {
  const numbers = (entries: readonly Entry[]): Entry[] => entries.filter(({ cell }) => cell.value !== undefined);
  const theirs = numbers(entriesOf(other));
  return numbers(entriesOf(table))
    .filter((entry) => isWithin(declared, entry))
    .flatMap((entry) => theirs.filter((twin) => isSameCase(entry, twin)).map((twin): [Entry, Entry] => [entry, twin]));
}

export const agreement = defineRule({
  id: "factor/agreement",
  scope: "sources",
  severity: "error",
  summary: "A factor table differs from one that it is declared to agree with.",
  description:
    "Checks `agreesWith` under a table's `constraints`, wherever both tables give a number for the same case. It " +
    "blames the value that its own table makes doubtful, or that more tables contradict, or else the declaring one. " +
    "A source that is not in the folder is skipped, so that one source can be checked alone.",
  options: {},
  *check(sources) {
    const tables = sources.sources.flatMap(({ factors }) => factors);
    const pairs: [Entry, Entry][] = [];
    for (const table of tables) {
      for (const declared of table.constraints) {
        const { agreesWith: name } = declared;
        if (name === undefined) continue;
        const path = name.startsWith("factors/") ? `${table.source}/${name}` : name;
        const other = tables.find(({ source, id }) => `${source}/${id}` === path);
        const shared = other ? pairsOf(table, declared, other) : [];
        pairs.push(...shared);
        const isElsewhere = path.includes("/factors/") && !sources.sources.some(({ id }) => path.startsWith(`${id}/`));
        if (shared.length > 0 || isElsewhere || isPartlyRead(sources)) continue;
        yield {
          at: declared,
          table,
          message: `${table.name}: ${quote(name)} ${other ? "has no case in common with it" : "is no table"}.`,
        };
      }
    }
    const differs = ([a, b]: [Entry, Entry]): boolean => a.cell.value !== b.cell.value;
    const doubt = (entry: Entry): number =>
      pairs
        .filter((pair) => pair.includes(entry))
        .reduce((sum, pair) => sum + (differs(pair) ? 1 : -1), isDoubtful(entry, sources) ? 100 : 0);
    for (const [ours, theirs] of pairs.filter(differs)) {
      const [odd, twin] = doubt(theirs) > doubt(ours) ? [theirs, ours] : [ours, theirs];
      yield {
        at: odd.cell,
        table: odd.table,
        profile: odd.profiles.length < 3 ? odd.profiles[0] : undefined,
        message: `${nameOf(odd)}: ${odd.cell.text}, but ${twin.table.source} ${twin.table.id}, which is declared to agree, has ${twin.cell.text} at line ${twin.cell.line}.`,
        blames: [blame(odd, twin.cell.text)],
      };
    }
  },
});
