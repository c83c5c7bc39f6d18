const retryMs = 1;

/** Repeats a read or write for as long as a non-blocking pipe is empty or full. */
export function whenReady<Result>(transfer: () => Result): Result {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, retryMs);
    }
  }
}
