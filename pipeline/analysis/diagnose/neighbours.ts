import type { Reference } from "./diagnosis.js";
import type { Field } from "../grid/index.js";
import { predict, type Expectation } from "../predict/index.js";

export function without(trusted: Uint8Array, indices: Iterable<number>): Uint8Array {
  const rest = trusted.slice();
  for (const index of indices) rest[index] = 0;
  return rest;
}

/** Judges cells by the trusted cells around them. */
export function neighboursIn(field: Field, trusted: Uint8Array): Reference {
  const known = new Map<number, Expectation | undefined>();
  return {
    gives: "its neighbours give",
    name: "the surrounding table",
    expect(index) {
      if (!known.has(index)) known.set(index, predict(field, trusted, index));
      return known.get(index);
    },
  };
}
