import type { Figures } from "../../engine/drive.js";
import { show } from "../../engine/result.js";
import { svg } from "./dom.js";

const [width, margin, mostHeight] = [200, 6, 104];

export type Drawn = Pick<
  Figures,
  "smallTeeth" | "largeTeeth" | "smallDiameterMm" | "largeDiameterMm" | "centreDistanceMm"
>;

function lengthMm({ smallDiameterMm, largeDiameterMm, centreDistanceMm }: Drawn): number {
  return centreDistanceMm + (smallDiameterMm + largeDiameterMm) / 2;
}

/** The one scale, in drawing units a millimetre, at which all these drives fit. */
export function commonScale(drives: readonly Drawn[]): number {
  return Math.min(
    ...drives.flatMap((drive) => [(width - 2 * margin) / lengthMm(drive), mostHeight / drive.largeDiameterMm]),
  );
}

/** The pitch circles, the belt round them and the centre distance, to scale. */
export function drawDrive(drive: Drawn, scale = commonScale([drive]), tallestMm = drive.largeDiameterMm): SVGElement {
  const [small, large] = [(drive.smallDiameterMm / 2) * scale, (drive.largeDiameterMm / 2) * scale];
  const left = (width - lengthMm(drive) * scale) / 2 + small;
  const right = left + drive.centreDistanceMm * scale;
  const axis = margin + (tallestMm / 2) * scale;
  const dimension = 2 * axis + 4;

  // The spans leave both pulleys at this angle from the vertical.
  const angle = Math.asin((large - small) / (right - left));
  const tangent = (centre: number, radius: number, side: 1 | -1): string =>
    `${centre - radius * Math.sin(angle)} ${axis + side * radius * Math.cos(angle)}`;
  const belt =
    `M${tangent(left, small, -1)}L${tangent(right, large, -1)}A${large} ${large} 0 1 1 ${tangent(right, large, 1)}` +
    `L${tangent(left, small, 1)}A${small} ${small} 0 0 1 ${tangent(left, small, -1)}z`;

  const centre = `${show(drive.centreDistanceMm)} mm`;
  const name = `Pulleys of ${drive.smallTeeth} and ${drive.largeTeeth} teeth, ${centre} apart`;
  return svg(
    "svg",
    { class: "drive", viewBox: `0 0 ${width} ${dimension + 18}`, role: "img", "aria-label": name },
    svg("circle", { cx: left, cy: axis, r: small }),
    svg("circle", { cx: right, cy: axis, r: large }),
    svg("path", { class: "belt", d: belt }),
    svg("path", {
      class: "dimension",
      d: `M${left} ${axis}V${dimension + 3}M${right} ${axis}V${dimension + 3}M${left} ${dimension}H${right}`,
    }),
    svg("text", { x: (left + right) / 2, y: dimension + 14 }, centre),
  );
}
