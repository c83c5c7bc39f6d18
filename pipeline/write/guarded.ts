import { InputError } from "../model/place.js";

/** Turns a failure of the file system into a message for the user. */
export function guarded<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new InputError(path, `This output folder cannot be used (${error.message}). What it held is kept.`);
  }
}
