import { pick, type Random } from "../../bench/slips.js";

/** How a made-up maker sets its pages. */
export function randomStyle(random: Random) {
  const chance = (share: number) => random() < share;
  return {
    font: pick(["Helvetica", "Times-Roman", "Courier"] as const, random),
    size: pick([5.5, 6, 7], random),
    /** Of the rows and the columns, in type heights. */
    rowPitch: pick([1.1, 1.3, 1.8], random),
    columnPitch: pick([4.9, 5.1], random),
    /** The share of a cell's free room that is left of its text. */
    alignment: pick([0, 0.5, 1], random),
    turn: pick(["none", "none", "left", "right", "rotated page"] as const, random),
    decimalMark: pick([".", ".", ","], random),
    thousands: pick(["", "", " "], random),
    blank: pick(["", "", "-", "\x97"], random),
    diameters: pick([[], ["mm"], ["mm"], ["in"], ["mm", "in"]] as const, random),
    continued: pick(["never", "by rows", "by rows without a header", "by columns"] as const, random),
    neighbour: pick(["none", "length factors below", "width factors above", "stock list beside"] as const, random),
    sideLabel: pick(["none", "words", "turned", "Chinese"] as const, random),
    hasFootnotes: chance(0.4),
    isShaded: chance(0.4),
    isUneven: chance(0.3),
    isBoldByDoubling: chance(0.2),
    isShuffled: chance(0.3),
  };
}

export type Style = ReturnType<typeof randomStyle>;
