import type { CheckResult } from "../check.js";
import { groupBy } from "../common/collections.js";
import type { Fault } from "../model/finding.js";
import { placeText } from "../model/page.js";
import type { RatingTable } from "../model/rating-table.js";
import { gridExcerpt } from "./grid-excerpt.js";
import { lineExcerpt } from "./line-excerpt.js";
import { bySeverity } from "./order.js";
import { plain, wrap } from "./plain.js";
import { sentencesOf } from "./sentences.js";
import { styleOf, type Style } from "./style.js";
import { countsOf } from "./summary.js";

export interface TextOptions {
  readonly colour?: boolean;
  /** Where to break messages; by default nowhere. */
  readonly columns?: number;
  /** The most findings to show; by default all. */
  readonly most?: number;
  /** False leaves the notes out. */
  readonly notes?: boolean;
  /** The lines of a file that is no rating table, for its excerpt. */
  readonly linesOf?: (file: string) => readonly string[];
}

function excerptOf(fault: Fault, table: RatingTable | undefined, style: Style, { linesOf }: TextOptions): string[] {
  if (fault.severity === "note") return [];
  return table ? gridExcerpt(table, fault, style) : lineExcerpt(linesOf?.(fault.file) ?? [], fault, style);
}

function describe(fault: Fault, excerpt: readonly string[], style: Style, columns = Infinity): string {
  const { severity, rule } = fault;
  return [
    `${style.strong(plain(placeText(fault)))}  ${style[severity](severity)}  ${style.faint(rule)}`,
    ...[...sentencesOf(fault).flatMap((sentence) => wrap(sentence, columns - 2)), ...excerpt].map(
      (text) => `  ${text}`,
    ),
  ].join("\n");
}

/** Findings for people, errors first. When some are left out, the last line says so. */
export function formatText(results: readonly CheckResult[], options: TextOptions = {}): string {
  const { colour = false, most = Infinity, notes = true } = options;
  const style = styleOf(colour);
  const ratings = results.flatMap(({ corrected }) => corrected.sources).flatMap((source) => source.ratings);
  const byFile = groupBy(ratings, ({ file }) => file);
  const tableOf = ({ file, table }: Fault): RatingTable | undefined => {
    const inFile = byFile.get(file) ?? [];
    return inFile.length > 1 ? inFile.find(({ id }) => id === table) : inFile[0];
  };
  const faults = bySeverity(results.flatMap((result) => result.faults));
  const shown = faults.filter(({ severity }) => notes || severity !== "note").slice(0, most);
  const blocks = shown.map((fault) =>
    describe(fault, excerptOf(fault, tableOf(fault), style, options), style, options.columns),
  );
  const hidden = faults.slice(shown.length);
  if (hidden.length > 0) blocks.push(`Not shown: ${countsOf(hidden)}. \`pitchline check --all\` shows every finding.`);
  return blocks.join("\n\n");
}
