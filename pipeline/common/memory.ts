import { isDeepStrictEqual } from "node:util";

/**
 * What one check keeps for the next. It hands back the same objects for the same input, so that all that was memoized
 * on them still holds, and only what a change touches is worked out again.
 */
export class Memory {
  private readonly kept = new Map<string, { readonly input: unknown; readonly result: unknown }>();

  /** What `compute` last gave under this key, if `input` is equal to what it was then. */
  recall<Result>(key: string, input: unknown, compute: () => Result): Result {
    const last = this.kept.get(key);
    if (last && isDeepStrictEqual(last.input, input)) return last.result as Result;
    const result = compute();
    this.kept.set(key, { input, result });
    return result;
  }
}
