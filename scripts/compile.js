// Compiles what the command line needs into dist/. Start-up time is the reason for each step: Ajv takes over 100 ms
// to compile a schema, one bundle loads faster than a hundred modules, and cached bytecode faster than source.
import Ajv from "ajv/dist/2020.js";
import standalone from "ajv/dist/standalone/index.js";
import { build } from "esbuild";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

for (const folder of ["bin", "validators", "browser"]) rmSync(`dist/${folder}`, { recursive: true, force: true });

mkdirSync("dist/validators", { recursive: true });
const schemaFiles = readdirSync("schema").filter((file) => file.endsWith(".schema.json"));
const ajv = new Ajv({ allErrors: true, allowUnionTypes: true, messages: false, code: { source: true } });
for (const file of schemaFiles) ajv.addSchema(JSON.parse(readFileSync(`schema/${file}`, "utf8")), file);
const schemaNames = schemaFiles.map((file) => file.replace(".schema.json", ""));
for (const name of schemaNames) {
  writeFileSync(`dist/validators/${name}.cjs`, standalone(ajv, ajv.getSchema(`${name}.schema.json`)));
}
const loaders = schemaNames.map((name) => `  "${name}": () => require("./${name}.cjs"),\n`);
writeFileSync("dist/validators/index.cjs", `module.exports = {\n${loaders.join("")}};\n`);

await build({
  entryPoints: ["pipeline/report/browser/*.main.ts"],
  outdir: "dist/browser",
  bundle: true,
  format: "iife",
  target: "es2022",
});

await build({
  entryPoints: ["pipeline/cli/main.ts"],
  outfile: "dist/bin/bundle.js",
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  minifyWhitespace: true,
  minifySyntax: true,
  // The launcher runs the bundle as a script, and calls the function that it gives.
  banner: { js: "(function (require, bundleUrl) {" },
  footer: { js: "})" },
  define: { "import.meta.url": "bundleUrl" },
});
copyFileSync("scripts/launcher.cjs", "dist/bin/pitchline.js");
chmodSync("dist/bin/pitchline.js", 0o755);
// Node starts CommonJS sooner than a module.
writeFileSync("dist/bin/package.json", '{ "type": "commonjs" }\n');

// Trial runs decide which functions the bytecode caches hold. They write nothing else, and may well fail.
const env = { ...process.env, PITCHLINE_WRITE_BYTECODE: "1" };
const trial = (...call) =>
  once(spawn(process.execPath, ["dist/bin/pitchline.js", ...call], { env, stdio: "ignore" }), "exit");
await Promise.all([trial("check"), trial("build", "--check")]);
