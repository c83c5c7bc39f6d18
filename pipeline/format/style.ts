import picocolors from "picocolors";
import type { Severity } from "../model/finding.js";

export type Paint = (text: string) => string;
export type Style = Readonly<Record<Severity | "strong" | "faint", Paint>>;

export function styleOf(colour: boolean): Style {
  const { red, yellow, cyan, bold, dim } = picocolors.createColors(colour);
  return { error: red, warning: yellow, note: cyan, strong: bold, faint: dim };
}
