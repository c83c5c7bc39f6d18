import { parseNumber } from "./cell.js";
import type { Band, Key, Measure, Quantity } from "./factor-table.js";

/** How messages name each measure. */
export const measures: Readonly<Record<Measure, string>> = {
  rpm: "speed",
  lengthMm: "belt length",
  widthMm: "width",
  ratio: "ratio",
  speedUpRatio: "speed-up ratio",
  hoursPerDay: "hours a day",
  hoursPerYear: "hours a year",
  startsPerDay: "starts a day",
  teethInMesh: "teeth in mesh",
  peakPercent: "peak output",
  motorKw: "motor power",
  driverClass: "driver class",
  machineClass: "machine class",
  flanges: "flanged pulleys",
};

export const keys: readonly Key[] = ["profile", "machine", "driver", "idler", "cord", "item"];
export const quantities: readonly Quantity[] = [...keys, ...(Object.keys(measures) as Measure[])];

export function isMeasure(quantity: string): quantity is Measure {
  return Object.hasOwn(measures, quantity);
}

const interval = /^([[(])\s*(\d+(?:\.\d+)?)?\s*,\s*(\d+(?:\.\d+)?)?\s*([\])])$/;

/** Reads "[900,1200)". A square bracket includes its bound; a side with no number has no bound. */
export function parseBand(text: string): Band | undefined {
  const [, left, min, max, right] = interval.exec(text) ?? [];
  if (!left) return undefined;
  return {
    min: min === undefined ? null : Number(min),
    max: max === undefined ? null : Number(max),
    minClosed: min !== undefined && left === "[",
    maxClosed: max !== undefined && right === "]",
  };
}

export function formatBand({ min, max, minClosed, maxClosed }: Band): string {
  return `${minClosed ? "[" : "("}${min ?? ""},${max ?? ""}${maxClosed ? "]" : ")"}`;
}

export function parseMeasure(text: string): number | Band | undefined {
  return parseNumber(text) ?? parseBand(text);
}

export function parseNames(text: string): string[] {
  return text === "" ? [] : text.split(",").map((name) => name.trim());
}

export function isQuantity(name: string): name is Quantity {
  return (quantities as readonly string[]).includes(name);
}
