import { hasTradeSizes } from "../dataset.js";
import type { Figures } from "../drive.js";
import { touchingCentreMm } from "../geometry.js";
import { inWords } from "../result.js";
import { isSpecial, withStock } from "../sizes.js";
import { isUncommon, tradeWidthsOf } from "../widths.js";
import type { Stage } from "../work.js";

/** A flange stands about half a pitch above its pulley's pitch circle. */
export function isCramped(drive: Figures): boolean {
  return drive.centreDistanceMm - touchingCentreMm(drive) < drive.pitchMm;
}

export const awkwardShape: Stage = ({ figures, sheet }) => {
  const { widthMm, smallDiameterMm, teethInMesh, meshFactor } = figures;
  if (widthMm > smallDiameterMm)
    sheet?.warn("The belt is wider than the small pulley's diameter, so it may track badly.");
  if (isCramped(figures)) sheet?.warn("The pulleys are less than a pitch apart, so their flanges may touch.");
  if (meshFactor < 1) sheet?.warn(`Only ${teethInMesh} teeth are in mesh, which lowers the rating.`);
};

/** A source fresh from an import has ratings and nothing else. */
export const missingMethod: Stage = ({ belt: { source }, sheet }) => {
  if (source.method.length > 0) return;
  sheet?.warn(
    `${source.name} has ratings only: no service, length or mesh factors, no limits and no tension. ` +
      "Only the widths of its tables are rated, at full mesh. Its catalogue may rate a short belt lower: look that up.",
  );
};

export const unsoldSizes: Stage = ({ belt, duty, figures, sheet }) => {
  const { belts, pulleys } = withStock(belt.sizes, duty, belt.pitchMm);
  const { smallTeeth, largeTeeth, beltTeeth } = figures;
  const special = Array.from(new Set([smallTeeth, largeTeeth]))
    .filter((teeth) => isSpecial(pulleys, teeth))
    .map((teeth) => `the pulley of ${teeth} teeth`)
    .concat(isSpecial(belts, beltTeeth) ? [`the belt of ${beltTeeth} teeth`] : []);
  if (special.length > 0) sheet?.warn(`Special sizes, not in the list of those sold: ${inWords(special)}.`);
  const common = tradeWidthsOf(belt);
  if (isUncommon(common, figures.widthMm)) {
    sheet?.warn(`The common widths are ${inWords(common)} mm: ask whether pulleys are sold for this one.`);
  }
  const unlisted = [belts ? "" : "belts", pulleys ? "" : "pulleys"].filter(Boolean);
  // In a dataset with no sizes at all, this would be said of every drive.
  if (unlisted.length > 0 && hasTradeSizes(belt.dataset)) {
    sheet?.warn(`There is no list of ${belt.profile} ${inWords(unlisted)}: ask whether these sizes are sold.`);
  }
};
