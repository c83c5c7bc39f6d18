import type { Rule } from "./define.js";
import { agreement } from "./factor/agreement.js";
import { bandText } from "./factor/band-text.js";
import { bands } from "./factor/bands.js";
import { classes } from "./factor/classes.js";
import { constraint } from "./factor/constraint.js";
import { coverage } from "./factor/coverage.js";
import { crossVendor } from "./factor/cross-vendor.js";
import { hole } from "./factor/hole.js";
import { monotonic } from "./factor/monotonic.js";
import { names } from "./factor/names.js";
import { number } from "./factor/number.js";
import { pitchOrder } from "./factor/pitch-order.js";
import { range } from "./factor/range.js";
import { referenceWidth } from "./factor/reference-width.js";
import { repeat } from "./factor/repeat.js";
import { rowPattern } from "./factor/row-pattern.js";
import { serviceSpread } from "./factor/service-spread.js";
import { shape } from "./factor/shape.js";
import { sharedBound } from "./factor/shared-bound.js";
import { tensionLaw } from "./factor/tension-law.js";
import { widthLaw } from "./factor/width-law.js";

/** The rules for factor tables. Of two that see one fault, the earlier has the better evidence. */
export const factorRules: readonly Rule[] = [
  shape,
  number,
  names,
  bandText,
  bands,
  sharedBound,
  repeat,
  hole,
  range,
  rowPattern,
  referenceWidth,
  widthLaw,
  monotonic,
  tensionLaw,
  pitchOrder,
  classes,
  constraint,
  agreement,
  coverage,
  crossVendor,
  serviceSpread,
];
