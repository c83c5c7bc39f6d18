// Compiles what the command line needs into dist/. Start-up time is the reason for each step:
// one bundle loads faster than a hundred modules, and Ajv takes over 100 ms to compile a schema.
import Ajv from "ajv/dist/2020.js";
import standalone from "ajv/dist/standalone/index.js";
import { build } from "esbuild";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

for (const folder of ["bin", "validators", "browser"]) rmSync(`dist/${folder}`, { recursive: true, force: true });

mkdirSync("dist/validators", { recursive: true });
const schemaFiles = readdirSync("schema").filter((file) => file.endsWith(".schema.json"));
const ajv = new Ajv({ allErrors: true, allowUnionTypes: true, messages: false, code: { source: true } });
for (const file of schemaFiles) ajv.addSchema(JSON.parse(readFileSync(`schema/${file}`, "utf8")), file);
for (const file of schemaFiles) {
  writeFileSync(`dist/validators/${file.replace(".schema.json", ".cjs")}`, standalone(ajv, ajv.getSchema(file)));
}

await build({
  entryPoints: { pitchline: "pipeline/cli/main.ts" },
  outdir: "dist/bin",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["handlebars"],
  // The build for Node reads process.env for every token; this one is the same parser without that.
  alias: { yaml: "./node_modules/yaml/browser/index.js" },
  // The bundled CommonJS libraries call require().
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
});
chmodSync("dist/bin/pitchline.js", 0o755);

const browserFolder = "pipeline/report/browser";
if (existsSync(browserFolder)) {
  await build({
    entryPoints: [`${browserFolder}/*.main.ts`],
    outdir: "dist/browser",
    bundle: true,
    format: "iife",
    target: "es2022",
  });
}
