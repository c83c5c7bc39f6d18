// A table as sorted arrays of numbers, with their precision and neighbourhood.

export { clustersOf, joinTouching } from "./clusters.js";
export { fieldOf, pullDivisor, speedCoordinate, type Field } from "./field.js";
export {
  arrange,
  blameAt,
  columnIndices,
  columnOf,
  gridOf,
  isRated,
  labelsOf,
  lastRatedRow,
  neighbourOf,
  ratedIndices,
  rowIndices,
  rowOf,
  sides,
  withValues,
  type Grid,
} from "./grid.js";
export { diameterToleranceMm, headerConflicts, impliedPitchMm, type HeaderConflict } from "./header.js";
export { isPrintable, printAs } from "./precision.js";
