const wide = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6]/g;

/** The places that text takes on a screen, where a Chinese character takes two. */
export function widthOf(text: string): number {
  return text.length + (text.match(wide)?.length ?? 0);
}
