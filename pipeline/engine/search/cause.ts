import type { Belt } from "../belt.js";
import type { Rejection } from "../drive.js";
import type { Duty } from "../duty.js";

export function causeOf(belts: readonly Belt[], duty: Duty, nearest: Rejection): string {
  const name = nearest.profile === undefined ? "" : `${nearest.source} ${nearest.profile}: `;
  return `No drive fits. ${name}${nearest.reason}`;
}
