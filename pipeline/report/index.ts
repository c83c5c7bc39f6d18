import { readFileSync } from "node:fs";
import type { CheckResult } from "../check.js";
import { packagePath } from "../read/package.js";
import { findingsCsv } from "./findings/csv.js";
import { overviewPage } from "./pages/overview.js";
import { profilePage } from "./pages/profile.js";
import { ratingPage } from "./pages/rating.js";
import { sourcePage } from "./pages/source.js";
import { readTemplateFile, render } from "./render.js";
import { looseSiteOf, siteOf, type Page, type Site } from "./site.js";

const styleSheets = ["base", "tables", "findings", "charts", "print"];

function pagesOf(site: Site): Page[] {
  const sheetPages = site.sheets.map((sheet) => ratingPage(site, sheet));
  return [
    ...(sheetPages.some(({ path }) => path === "index.html") ? [] : [overviewPage(site)]),
    ...sheetPages,
    ...Array.from(site.sourcePaths, ([source, path]) => sourcePage(site, source, path)),
    ...Array.from(site.profiles.values(), (profile) => profilePage(site, profile)),
  ];
}

function readScript(name: string): string {
  return readFileSync(packagePath("dist", "browser", `${name}.main.js`), "utf8");
}

function filesOf(site: Site): Map<string, string> {
  const files = new Map([
    ["assets/report.css", styleSheets.map((name) => readTemplateFile(`${name}.css`)).join("\n")],
    ["assets/filter.js", readScript("filter")],
    ["findings.csv", findingsCsv(site)],
  ]);
  for (const { path, title, template, view, scripts = [] } of pagesOf(site)) {
    const root = path.includes("/") ? "../" : "";
    const body = render(template, view, root);
    files.set(path, render("layout", { title, body, scripts, isLoose: site.isLoose }, root));
  }
  return files;
}

/** The files of reports/, by relative path. */
export function reportFiles(result: CheckResult): Map<string, string> {
  return filesOf(siteOf(result));
}

/** The report of loose tables, each checked on its own, by relative path. */
export function looseReportFiles(results: readonly CheckResult[]): Map<string, string> {
  return filesOf(looseSiteOf(results));
}
