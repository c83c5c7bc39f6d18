/** The cells whose flag is not set. They are few, so the search is left to the runtime. */
export function unsetIn(flags: Uint8Array): number[] {
  const indices: number[] = [];
  for (let index = flags.indexOf(0); index >= 0; index = flags.indexOf(0, index + 1)) indices.push(index);
  return indices;
}
