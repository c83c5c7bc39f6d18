import { posix } from "node:path";
import Papa from "papaparse";

export type Report = ReadonlyMap<string, string>;

/** What a reader sees of some HTML. */
export function wordsOf(html = ""): string {
  return html.replace(/<[^>]*>/g, " ").replace(/\s+/g, " ");
}

export function findingsOf(report: Report): Record<string, string>[] {
  return Papa.parse<Record<string, string>>(report.get("findings.csv") ?? "", { header: true, skipEmptyLines: true })
    .data;
}

/** Every link that leads to no file or no id, and every id that stands twice in a page. */
export function brokenLinks(report: Report): string[] {
  const pages = [...report].filter(([path]) => path.endsWith(".html"));
  const valuesOf = (html: string, names: string): string[] =>
    Array.from(html.matchAll(new RegExp(`(?:${names})="([^"]*)"`, "g")), ([, value = ""]) =>
      value.replaceAll("&#x3D;", "="),
    );
  const ids = new Map(pages.map(([path, html]) => [path, valuesOf(html, " id")]));
  return pages.flatMap(([path, html]) => {
    const repeated = ids.get(path)?.filter((id, index, all) => all.indexOf(id) < index) ?? [];
    const broken = [...new Set(valuesOf(html, " href| src"))].filter((link) => {
      if (link === "data:,") return false;
      const [, file = "", id] = /^([^?#]*)(?:\?[^#]*)?(?:#(.*))?$/.exec(link) ?? [];
      const target = file ? posix.join(posix.dirname(path), file) : path;
      return !report.has(target) || (id !== undefined && !ids.get(target)?.includes(id));
    });
    return [...repeated, ...broken].map((fault) => `${path}: ${fault}`);
  });
}
