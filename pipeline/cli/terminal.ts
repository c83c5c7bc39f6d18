import { plain } from "../format/plain.js";

/** Prints a result. The process ends by itself, so that a slow pipe still gets all of it. */
export function print(text: string): void {
  if (text !== "") process.stdout.write(`${text}\n`);
}

/** Prints a line that is no result. */
export function tell(line: string): void {
  process.stderr.write(`${plain(line)}\n`);
}

const isTerminal = (stream: NodeJS.WriteStream): boolean => stream.isTTY && process.env.TERM !== "dumb";

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isTerminal(process.stdout) === true;
}

/** Runs `work`, showing its present step on a terminal and nowhere else. */
export function withProgress<Result>(work: (onStep: (step: string) => void) => Result): Result {
  if (!isTerminal(process.stderr)) return work(() => undefined);
  const show = (text: string): void => void process.stderr.write(`\r\x1b[K${text}`);
  try {
    return work((step) => show(`${plain(step).slice(0, (process.stderr.columns || 80) - 2)}…`));
  } finally {
    show("");
  }
}
