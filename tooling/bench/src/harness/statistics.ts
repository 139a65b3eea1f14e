/** The median and the quartiles of the rival's time over ours, turn by turn. */
export interface Spread {
  ratio: number;
  low: number;
  high: number;
}

function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

export const median = (values: number[]): number => quantile(values, 0.5);

/** Times with the same index are from one turn, so a slow spell cancels out of their ratio. */
export function pairedRatio(ours: number[], theirs: number[]): Spread {
  const ratios = ours.map((time, turn) => theirs[turn] / time);
  return { ratio: median(ratios), low: quantile(ratios, 0.25), high: quantile(ratios, 0.75) };
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
