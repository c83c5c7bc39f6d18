/** "27,160", in every locale. */
export function grouped(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Splits text so that every second piece is Chinese, which browsers and screen readers must be told. */
export function splitChinese(text: string): string[] {
  return text.split(/([\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]+)/);
}

/** "Load factor" gives "load factor"; "XH ratings" stays. */
export function inSentence(name: string): string {
  return name.replace(/^[A-Z](?=[a-z]{2})/, (initial) => initial.toLowerCase());
}
