import { find } from "./dom.js";

/** What Letter paper has between the margins, less a reserve, at 96 pixels an inch. A4 is taller. */
const pageHeightPx = (250 / 25.4) * 96;

/** From comfortable to the smallest that can be read. A sheet that needs less runs on to a second page. */
const [largestPt, smallestPt, stepPt] = [9, 5, 0.25];

/** Sheets differ much in length, so each is printed in the largest type at which it fills one page. */
export function fitSheetToPaper(): void {
  const paper = find<HTMLLinkElement>("link[media=print]");
  const { style } = document.documentElement;
  addEventListener("beforeprint", () => {
    if (!document.querySelector(".sheet")) return;
    paper.media = "all";
    for (let size = largestPt; size >= smallestPt; size -= stepPt) {
      style.fontSize = `${size}pt`;
      if (document.body.offsetHeight <= pageHeightPx) break;
    }
    paper.media = "print";
  });
  addEventListener("afterprint", () => style.removeProperty("font-size"));
}
