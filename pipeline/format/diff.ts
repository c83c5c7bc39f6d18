import type { Diff } from "../diff/index.js";
import { outlineOf } from "./diff-outline.js";
import { plain } from "./plain.js";
import { styleOf } from "./style.js";

export interface DiffLayout {
  /** Lists every change, however many one table has. */
  readonly all?: boolean;
  readonly colour?: boolean;
}

const mostOfTable = 20;
const noChange = "No change in meaning.";

export function diffText(diff: Diff, { all, colour = false }: DiffLayout = {}): string {
  const { strong } = styleOf(colour);
  const sections = outlineOf(diff, all ? Infinity : mostOfTable).map(({ title, remark, groups }) =>
    [
      remark ? `${strong(title)}  ${remark}` : strong(title),
      ...groups.flatMap(({ name, lines }) => [`  ${plain(name)}`, ...lines.map((line) => `    ${plain(line)}`)]),
    ].join("\n"),
  );
  return sections.join("\n\n") || noChange;
}

/** Keeps a user's text from becoming markup, a link, a mention or a list. */
function escapeMarkdown(text: string): string {
  return plain(text)
    .trim()
    .replace(/[\\`*_[\]|~#$!]|^[-+=]|(?<=^\d+)[.)](?= )|:(?=\/\/)|(?<=www)\./gi, "\\$&")
    .replace(/[&<>@]/g, (character) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[character] ?? "&#64;");
}

export function diffMarkdown(diff: Diff, { all }: DiffLayout = {}): string {
  const blocks = outlineOf(diff, all ? Infinity : mostOfTable).flatMap(({ title, remark, groups }) => [
    `### ${title}`,
    ...(remark ? [remark] : []),
    groups
      .flatMap(({ name, lines }) => [
        `- **${escapeMarkdown(name)}**`,
        ...lines.map((line) => `  - ${escapeMarkdown(line)}`),
      ])
      .join("\n"),
  ]);
  const caveats = diff.caveats.map((caveat) => `> ${caveat}`);
  return ["## Catalogue changes", ...caveats, ...(blocks.length > 0 ? blocks : [noChange])].join("\n\n");
}
