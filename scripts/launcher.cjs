#!/usr/bin/env node
// Starts the bundled command line from cached bytecode. V8 ignores a cache that another version of it wrote.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { setFlagsFromString } = require("node:v8");
const { Script } = require("node:vm");

// A run is over in a second, so the optimizer should finish soon rather than inline well.
setFlagsFromString("--no-turbo-inlining --no-lazy-feedback-allocation");
// On a large machine V8 would let the heap grow fourfold before it collects.
setFlagsFromString("--heap-growing-percent=30");

const filename = join(__dirname, "bundle.js");
const cacheFile = join(__dirname, process.argv[2] === "build" ? "build.bytecode" : "check.bytecode");
const source = readFileSync(filename, "utf8").replace(/^#!.*/, "");
const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
const script = new Script(`(function (require, bundleUrl) {${source}\n})`, { filename, cachedData });

if (process.env.PITCHLINE_WRITE_BYTECODE) process.on("exit", () => writeFileSync(cacheFile, script.createCachedData()));

// The bundle looks upwards for the package's own package.json, so it must start above the one in this folder.
script.runInThisContext()(require, pathToFileURL(__dirname).href);
