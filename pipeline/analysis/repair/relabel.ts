import { describeRelabelling, without, type Relabelling } from "../diagnose/index.js";
import { arrange, ratedCellsOf, type Field } from "../grid/index.js";
import type { Repair } from "./repair.js";

export function relabel(field: Field, trusted: Uint8Array, found: readonly Relabelling[]): Repair {
  const { grid } = field;
  const labels = { rpm: [...grid.rpm], teeth: [...grid.teeth] };
  for (const { axis, line, label } of found) labels[axis][line] = label;
  const rest = without(
    trusted,
    found.flatMap(({ axis, line }) => ratedCellsOf(grid, axis, line)),
  );
  return {
    diagnoses: found.map((one) => describeRelabelling(field, rest, one)),
    grid: arrange(grid, labels.rpm, labels.teeth),
  };
}
