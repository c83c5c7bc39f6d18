/** Up to `most` of the numbers below `length`, spread evenly. */
export function spreadOver(length: number, most: number): number[] {
  const size = Math.min(most, length);
  const sample: number[] = [];
  for (let k = 0; k < size; k++) sample.push(Math.floor(((k + 0.5) * length) / size));
  return sample;
}
