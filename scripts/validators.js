// Compiles the schemas into dist/validators, because Ajv takes over 100 ms to compile one at run time.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";

const folder = "dist/validators";
const schemaFiles = readdirSync("schema").filter((file) => file.endsWith(".schema.json"));
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;

function isUpToDate() {
  const inputs = ["scripts/validators.js", "package-lock.json", ...schemaFiles.map((file) => `schema/${file}`)];
  return inputs.every((input) => changedAt(input) < changedAt(`${folder}/index.cjs`));
}

export async function compileValidators() {
  if (isUpToDate()) return;
  const { default: Ajv } = await import("ajv/dist/2020.js");
  const { default: standalone } = await import("ajv/dist/standalone/index.js");
  const ajv = new Ajv({ allErrors: true, allowUnionTypes: true, messages: false, code: { source: true } });
  for (const file of schemaFiles) ajv.addSchema(JSON.parse(readFileSync(`schema/${file}`, "utf8")), file);

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const names = schemaFiles.map((file) => file.replace(".schema.json", ""));
  for (const name of names)
    writeFileSync(`${folder}/${name}.cjs`, standalone(ajv, ajv.getSchema(`${name}.schema.json`)));
  // Written last, so that a run that failed is not taken for up to date.
  const loaders = names.map((name) => `  "${name}": () => require("./${name}.cjs"),\n`);
  writeFileSync(`${folder}/index.cjs`, `module.exports = {\n${loaders.join("")}};\n`);
}
