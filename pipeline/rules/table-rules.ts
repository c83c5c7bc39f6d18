import { pitchDiameter } from "./axis/pitch-diameter.js";
import { copy } from "./cross/copy.js";
import { overrated } from "./cross/overrated.js";
import { printing } from "./cross/printing.js";
import { ratio } from "./cross/ratio.js";
import { scale } from "./cross/scale.js";
import { unit } from "./cross/unit.js";
import type { Rule } from "./define.js";
import { profile } from "./description/profile.js";
import { quantity } from "./description/quantity.js";
import { title } from "./description/title.js";
import { assumption } from "./file/assumption.js";
import { unlisted } from "./file/unlisted.js";
import { unread } from "./file/unread.js";
import { beltSpeed } from "./rating/belt-speed.js";
import { formula } from "./rating/formula.js";
import { monotonicSpeed } from "./rating/monotonic-speed.js";
import { monotonicTeeth } from "./rating/monotonic-teeth.js";
import { pull } from "./rating/pull.js";
import { surface } from "./rating/surface.js";
import { hole } from "./structure/hole.js";
import { lostEdge } from "./structure/lost-edge.js";
import { notANumber } from "./structure/not-a-number.js";
import { raggedRow } from "./structure/ragged-row.js";
import { repeatedLabel } from "./structure/repeated-label.js";

/** The rules for rating tables. Of two that see one fault, the earlier has the better evidence. */
export const tableRules: readonly Rule[] = [
  unlisted,
  assumption,
  unread,
  notANumber,
  pitchDiameter,
  title,
  profile,
  quantity,
  unit,
  pull,
  scale,
  formula,
  printing,
  beltSpeed,
  surface,
  monotonicSpeed,
  monotonicTeeth,
  raggedRow,
  repeatedLabel,
  hole,
  lostEdge,
  copy,
  overrated,
  ratio,
];
