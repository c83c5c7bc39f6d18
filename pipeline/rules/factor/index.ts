import type { Rule } from "../define.js";
import { agreement } from "./agreement.js";
import { bandText } from "./band-text.js";
import { bands } from "./bands.js";
import { classes } from "./classes.js";
import { constraint } from "./constraint.js";
import { coverage } from "./coverage.js";
import { crossVendor } from "./cross-vendor.js";
import { hole } from "./hole.js";
import { monotonic } from "./monotonic.js";
import { names } from "./names.js";
import { number } from "./number.js";
import { pitchOrder } from "./pitch-order.js";
import { range } from "./range.js";
import { referenceWidth } from "./reference-width.js";
import { repeat } from "./repeat.js";
import { rowPattern } from "./row-pattern.js";
import { serviceSpread } from "./service-spread.js";
import { shape } from "./shape.js";
import { sharedBound } from "./shared-bound.js";
import { tensionLaw } from "./tension-law.js";
import { widthLaw } from "./width-law.js";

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
