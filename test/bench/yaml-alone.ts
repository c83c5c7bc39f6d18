// The part of a check that no rule can save: parse every YAML file of a sources folder.
import { readdirSync, readFileSync } from "node:fs";
import { parseDocument } from "yaml";

const root = process.argv[2]!;
for (const file of readdirSync(root, { recursive: true, encoding: "utf8" })) {
  if (file.endsWith(".yaml")) parseDocument(readFileSync(`${root}/${file}`, "utf8"), { uniqueKeys: false }).toJS();
}
