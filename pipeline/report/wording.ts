import type { Effect } from "../model/finding.js";
import { roughly } from "../model/wording.js";

/** "27,160", in every locale. */
export function grouped(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "2.6 %" or "1,000-fold". */
export function amountOf({ ratio }: Effect): string {
  const factor = Math.max(ratio, 1 / ratio);
  if (!Number.isFinite(factor) || ratio <= 0) return "wholly";
  return factor >= 2 ? `${grouped(Number(roughly(factor, 2)))}-fold` : `${roughly(Math.abs(ratio - 1) * 100, 2)} %`;
}

/** Splits text so that every second piece is Chinese, which browsers and screen readers must be told. */
export function splitChinese(text: string): string[] {
  return text.split(/([\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]+)/);
}

/** "Load factor" gives "load factor"; "XH ratings" stays. */
export function inSentence(name: string): string {
  return name.replace(/^[A-Z](?=[a-z]{2})/, (initial) => initial.toLowerCase());
}
