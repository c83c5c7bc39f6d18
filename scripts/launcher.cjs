#!/usr/bin/env node
// Starts the bundled command line from cached bytecode. V8 ignores a cache that another version of it wrote.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { setFlagsFromString } = require("node:v8");
const { Script } = require("node:vm");

const isBuild = process.argv[2] === "build";

// A run is over in a second, so optimizing pays only for the hottest code. Later V8 versions lack some of these flags.
if (process.versions.v8.startsWith("11.")) {
  setFlagsFromString("--interrupt-budget=300000 --no-turbo-inlining --no-lazy-feedback-allocation");
  setFlagsFromString("--semi-space-growth-factor=8");
}
// On a large machine V8 would let the heap grow fourfold before it collects.
if (isBuild) setFlagsFromString("--heap-growing-percent=20");

const filename = join(__dirname, "bundle.js");
const cacheFile = join(__dirname, isBuild ? "build.bytecode" : "check.bytecode");
const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });

if (process.env.PITCHLINE_WRITE_BYTECODE) process.on("exit", () => writeFileSync(cacheFile, script.createCachedData()));

// The bundle looks upwards for the package's own package.json, so it must start above the one in this folder.
script.runInThisContext()(require, pathToFileURL(__dirname).href);
