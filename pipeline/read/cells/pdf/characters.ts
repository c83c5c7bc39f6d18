/** Stands for a glyph that the PDF gives no meaning, so that "1?5" can never pass for 15. */
export const unknownCharacter = "\uFFFD";

const meaningless = /[\p{Cc}\p{Co}\p{Cn}\p{Cs}]/u;

/** Ligatures, and the radicals that fonts name in place of the Chinese characters of the same shape. */
const lookalike = /[\uFB00-\uFB06\u2E80-\u2FDF\uF900-\uFAFF]/g;
/** Unicode's normal forms leave these radicals alone, though "teeth" and "length" are among them. */
const radicals = "⺠⻄⻅⻆⻉⻋⻑⻓⻔⻘⻚⻛⻜⻝⻢⻣⻩⻫⻬⻭⻮⻯⻰";
const ideographs = "民西见角贝车長长门青页风飞食马骨黄斉齐歯齿竜龙";

/** The text of a glyph as one would type it. Any kind of space is a plain one. */
export function typed(unicode: string): string {
  if (unicode.length === 1 && unicode >= " " && unicode <= "~") return unicode;
  if (meaningless.test(unicode)) return unicode === "\t" ? " " : unknownCharacter;
  return unicode
    .replace(lookalike, (form) => ideographs[radicals.indexOf(form)] ?? form.normalize("NFKC"))
    .replace("\u00AD", "-")
    .replace(/\p{Cf}/gu, "")
    .replace(/^\s+$/, " ");
}
