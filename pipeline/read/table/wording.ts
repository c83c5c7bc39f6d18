import { narrow } from "../cells/numbers.js";

const speed =
  /rpm|r\/min|rev|1\/min|min[-⁻]|speed|drehzahl|vitesse|[转轉][速数數]|回転|(?<![a-z])n_?[1k]?(?![a-z\d/])/i;
const teeth = /teeth|tooth|groove|zähne|dents|[齿齒歯][数數]|(?<![a-z])z_?[1k]?(?![a-z\d])/i;
const diameter = /diam|durchm|[直节節][径徑]|[øφ⌀]|^\(?mm\)?$|^(?:dia|d_?[1pw]?|p\.?c?\.?d)(?![a-z\d])/i;
const unit = /^[([]?(?:k?w|hp|n[ ·]?m)[)\]]?$/i;
const note = /^(?:[*※†‡#([]|\d\)|notes?\b|remarks?\b|source\b|page\b|table\b|continued\b|备注|[注註表第续])/i;
const total = /^(?:(?:grand )?totals?|sum|summe|average|mean|合计|总计|平均)(?![a-z])/i;

export const namesSpeed = (text: string): boolean => speed.test(narrow(text));
export const namesTeeth = (text: string): boolean => teeth.test(narrow(text));
export const namesDiameter = (text: string): boolean => diameter.test(narrow(text));
export const namesTotal = (text: string): boolean => total.test(text);

/** Wording that belongs to a header. */
export function isHeaderWording(text: string): boolean {
  return namesSpeed(text) || namesTeeth(text) || namesDiameter(text) || unit.test(text);
}

/** As in `teeth \ rpm` or a plain `teeth`. */
export function namesTeethFirst(text: string): boolean {
  const [teethAt, speedAt] = [narrow(text).search(teeth), narrow(text).search(speed)];
  return teethAt >= 0 && (speedAt < 0 || teethAt < speedAt);
}

/** More than a slip of the keyboard makes of a number. */
export function isWords(text: string): boolean {
  return /\p{L}{4}|\p{Script=Han}/u.test(text);
}

export function startsNote(text: string): boolean {
  return note.test(narrow(text)) && /\p{L}/u.test(text);
}
