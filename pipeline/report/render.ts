import Handlebars from "handlebars";
import { readdirSync, readFileSync } from "node:fs";
import { packagePath } from "../common/package.js";
import { splitChinese } from "./wording.js";

export type Render = (template: string, view: object, root: string) => string;

const templateFolder = packagePath("pipeline", "report", "templates");

export function readTemplateFile(name: string): string {
  // A checkout with CRLF line ends must give the same bytes.
  return readFileSync(`${templateFolder}/${name}`, "utf8").replaceAll("\r\n", "\n");
}

function markedText(text: string): Handlebars.SafeString {
  const pieces = splitChinese(Handlebars.escapeExpression(text));
  return new Handlebars.SafeString(
    pieces.map((piece, index) => (index % 2 ? `<span lang="zh-Hans">${piece}</span>` : piece)).join(""),
  );
}

/**
 * Every template is also a partial, and is compiled when first used. Templates have two helpers: `text` for a
 * user's words, and `url` for a path from the report's top folder.
 */
function createRenderer(): Render {
  const handlebars = Handlebars.create();
  const options = { strict: true, data: false, knownHelpersOnly: true, knownHelpers: { text: true, url: true } };
  const templates = new Map<string, Handlebars.TemplateDelegate>();
  for (const file of readdirSync(templateFolder).filter((name) => name.endsWith(".hbs"))) {
    const template = handlebars.compile(readTemplateFile(file).replace(/^ +/gm, ""), options);
    templates.set(file.slice(0, -".hbs".length), template);
  }
  for (const [name, template] of templates) handlebars.registerPartial(name, template);
  handlebars.registerHelper("text", markedText);
  return (name, view, root) => {
    const template = templates.get(name);
    if (!template) throw new Error(`The report template ${name} is missing.`);
    return template(view, { helpers: { url: (path: string) => root + path } });
  };
}

let renderer: Render | undefined;

export const render: Render = (...call) => (renderer ??= createRenderer())(...call);
