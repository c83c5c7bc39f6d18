import type { Dataset } from "../engine/dataset.js";
import { makeCell } from "../model/cell.js";
import { InputError, startOf } from "../model/place.js";
import { validate } from "./schema.js";
import { readText } from "./text.js";

/** Reads a profiles.json and checks it against its schema. */
export function readDataset(file: string): Dataset {
  const text = readText(file);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new InputError(file, `This is not valid JSON: ${(error as Error).message}.`);
  }
  const start = startOf(file);
  const places = { placeAt: () => start, keyPlaceAt: () => start, cellAt: () => makeCell(start, "") };
  const [problem] = validate({ file, data, ...places }, "dataset");
  if (problem) throw new InputError(file, `This is no dataset that \`pitchline build\` wrote. ${problem.message}`);
  return data as Dataset;
}
