// Compiles what the command line needs into dist/: the schemas, the reports' scripts and one bundle.
import { build } from "esbuild";
import { rmSync, writeFileSync } from "node:fs";
import { compileValidators } from "./validators.js";

for (const folder of ["bin", "browser"]) rmSync(`dist/${folder}`, { recursive: true, force: true });

await compileValidators();

await build({
  entryPoints: ["pipeline/report/browser/*.main.ts"],
  outdir: "dist/browser",
  bundle: true,
  format: "iife",
  target: "es2022",
});

await build({
  entryPoints: { pitchline: "pipeline/cli/main.ts" },
  outdir: "dist/bin",
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  minifyWhitespace: true,
  minifySyntax: true,
  // PDF.js is larger than all the rest, and only a PDF needs it.
  external: ["unpdf"],
  // The library's ES-module build, of which a bundle takes only what is used.
  alias: { yaml: "./node_modules/yaml/browser/index.js" },
  // The bundle looks upwards for the package's own package.json, so it must start above the one in this folder.
  banner: {
    js: '#!/usr/bin/env node\n"use strict";const bundleUrl=require("node:url").pathToFileURL(__dirname).href;',
  },
  define: { "import.meta.url": "bundleUrl" },
});
writeFileSync("dist/bin/package.json", '{ "type": "commonjs" }\n');
