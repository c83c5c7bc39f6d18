import fc from "fast-check";
import { expect } from "vitest";
import type { Dataset } from "../../pipeline/engine/dataset.js";
import type { Design } from "../../pipeline/engine/drive.js";
import { verify, type BuiltDrive, type Verification } from "../../pipeline/engine/verify.js";
import { shippedDataset } from "../factor-support.js";

export const near = (value: number, decimals = 2) => expect.closeTo(value, decimals);
export const teeth = (smallTeeth: number, largeTeeth: number, beltTeeth: number) => ({
  smallTeeth,
  largeTeeth,
  beltTeeth,
});
export const saying = (...parts: (string | RegExp)[]) =>
  expect.arrayContaining(parts.map((part) => expect.stringMatching(part)));

/** Evenly spread on a logarithmic scale. */
export const scale = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => min * (max / min) ** (step / 1000));

export const builtAs = ({ source, profile, smallTeeth, largeTeeth, beltTeeth, widthMm }: Design) => ({
  source,
  profile,
  ...teeth(smallTeeth, largeTeeth, beltTeeth),
  widthMm,
});

/** The verification of a drive whose input must be sound. */
export function verified(drive: BuiltDrive, dataset: Dataset = shippedDataset()): Verification {
  const result = verify(dataset, drive);
  if (!result.ok) throw new Error(result.reason);
  return result;
}

export const failed = ({ checks }: Verification) => checks.filter(({ passes }) => !passes).map(({ name }) => name);
