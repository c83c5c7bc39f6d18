// The least that any checker must do: parse every rating CSV of a sources folder.
const { readdirSync, readFileSync } = require("node:fs");
const Papa = require("papaparse");

const root = process.argv[2];
for (const entry of readdirSync(root, { withFileTypes: true }).filter((one) => one.isDirectory())) {
  const folder = `${root}/${entry.name}/ratings`;
  for (const file of readdirSync(folder)) Papa.parse(readFileSync(`${folder}/${file}`, "utf8"));
}
