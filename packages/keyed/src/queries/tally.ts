import { ExactSum } from './exact-sum.js';
import { Tournament } from './tournament.js';

/** What `Totals` knows of some values. With none, `count` and `sum` are 0, and the rest `undefined`. */
export interface Summary {
  count: number;
  sum: number;
  mean: number | undefined;
  min: number | undefined;
  max: number | undefined;
}

/**
 * The count, the exact sum and the extremes of some values. The extremes are two numbers until one of
 * them leaves. Only then does it need `values`, over which it starts a tournament.
 */
export class Tally {
  count = 0;
  /** Whether an extreme has left since they were last worked out. */
  isStale = false;
  /** What `store` has been given. A vacant place holds `NaN`. */
  readonly values: number[];
  private nans = 0;
  private readonly sum = new ExactSum();
  private min = Infinity;
  private max = -Infinity;
  private tournament: Tournament | undefined = undefined;

  /** @param size How many vacant places to start with. */
  constructor(size: number) {
    this.values = new Array<number>(size).fill(NaN);
  }

  add(value: number): void {
    this.count++;
    this.sum.add(value);
    // Equal values too, since -0 is less than 0.
    if (value <= this.min) this.min = Math.min(this.min, value);
    if (value >= this.max) this.max = Math.max(this.max, value);
    if (value !== value) this.nans++;
  }

  /** As `add` for each value of a tally from which none has left. */
  include(other: Tally): void {
    this.count += other.count;
    this.nans += other.nans;
    this.sum.include(other.sum);
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
  }

  remove(value: number): void {
    this.count--;
    this.sum.add(-value);
    if (value <= this.min || value >= this.max) this.isStale = true;
    if (value !== value) this.nans--;
  }

  /** Writes a place of `values`, which may lie past the end. */
  store(place: number, value: number): void {
    const { values } = this;
    while (values.length <= place) values.push(NaN);
    values[place] = value;
    if (this.tournament?.follow(place) === false) this.tournament = undefined;
  }

  summary(): Summary {
    const { count } = this;
    if (count === 0) return emptySummary();
    if (this.nans > 0) return { count, sum: NaN, mean: NaN, min: NaN, max: NaN };
    if (this.isStale) this.findExtremes();
    const { min, max } = this;
    // If a value is infinite, the sum of the extremes is that of all.
    const isFinite = min > -Infinity && max < Infinity;
    const sum = isFinite ? this.sum.rounded() : min + max;
    const mean = isFinite && !Number.isFinite(sum) ? this.sum.dividedBy(count) : sum / count;
    // Rounding twice can carry the mean past an extreme.
    return { count, sum, mean: mean < min ? min : mean > max ? max : mean, min, max };
  }

  private findExtremes(): void {
    const { least, most } = (this.tournament ??= new Tournament(this.values));
    this.min = least;
    this.max = most;
    this.isStale = false;
  }
}

export function emptySummary(): Summary {
  return { count: 0, sum: 0, mean: undefined, min: undefined, max: undefined };
}
