/** How a patch of table may depart from a plane, as standard deviations relative to its mean pull. */
export interface Texture {
  /** Broad curvature. */
  readonly bend: number;
  /** Creases in any direction. */
  readonly crease: number;
  /** Offsets of whole rows and whole columns. */
  readonly row: number;
  readonly column: number;
  /** Scatter from cell to cell, beyond rounding. */
  readonly scatter: number;
}

const texture = (bend: number, crease: number, row: number, column: number, scatter: number): Texture => ({
  bend,
  crease,
  row,
  column,
  scatter,
});

/** Every texture is tried, and each counts by how well it explains the neighbours. The roughest come last. */
export const textures: readonly Texture[] = [
  texture(0.1, 0.001, 0.0005, 0.0005, 0.0001),
  texture(0.01, 0.0003, 0.0001, 0.0001, 0.0001),
  texture(0.6, 0.004, 0.001, 0.0005, 0.0001),
  texture(0.05, 0.002, 0.015, 0.001, 0.0002),
  texture(0.05, 0.002, 0.001, 0.015, 0.0002),
  texture(0.1, 0.004, 0.02, 0.1, 0.0003),
  texture(0.2, 0.004, 0.1, 0.002, 0.0003),
  texture(0.1, 0.02, 0.003, 0.003, 0.0005),
  texture(0.3, 0.07, 0.01, 0.01, 0.001),
  texture(1, 0.25, 0.02, 0.05, 0.002),
  texture(0.1, 0.02, 0.005, 0.005, 0.007),
];
