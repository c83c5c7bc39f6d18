export interface Scale {
  /** From 0 at the start of the axis to 1 at its end. */
  readonly at: (value: number) => number;
  readonly ticks: readonly number[];
}

const tidy = (value: number): number => Number(value.toPrecision(12));

/** An axis from one round number to another, with about `intervals` steps. */
export function linearScale(min: number, max: number, intervals: number): Scale {
  const span = max - min > Math.abs(max) * 1e-6 ? max - min : Math.abs(max) || 1;
  const power = 10 ** Math.floor(Math.log10(span / intervals));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power * intervals >= span * 0.8) ?? 10);
  const first = Math.floor(tidy(min / step));
  const steps = Math.max(1, Math.ceil(tidy(max / step)) - first);
  if (!Number.isFinite(steps)) return { at: () => 0, ticks: [] };
  return {
    at: (value) => (value / step - first) / steps,
    ticks: Array.from({ length: steps + 1 }, (_, index) => tidy((first + index) * step)),
  };
}

/** An axis from one power of ten to another, for positive values. */
export function logScale(min: number, max: number): Scale {
  const first = Math.floor(Math.log10(min));
  const decades = Math.max(1, Math.ceil(Math.log10(max)) - first);
  const every = Math.ceil(decades / 5);
  return {
    at: (value) => (Math.log10(value) - first) / decades,
    ticks: Array.from({ length: Math.floor(decades / every) + 1 }, (_, index) => tidy(10 ** (first + index * every))),
  };
}
