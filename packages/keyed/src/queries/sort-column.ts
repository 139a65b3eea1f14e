import { GrowthBuffer } from '@coll/core';
import { checkOrder, checkTie, type Compare, describe, isDate } from '@coll/core/kit';
import type { Layout } from './layout.js';
import type { Rule } from './ordering.js';

/** Stands for a date that no `compare` will be given. Only its time is kept, which needs no object. */
const DATE: object = {};
/** Ranking pays only if a value is shared by this many slots, on average. */
const SLOTS_PER_RANK = 4;

/** The value that one order has read from the item of each slot. Every empty one is `NaN`. */
export class SortColumn<T> {
  private readonly values: GrowthBuffer<unknown>;
  private readonly times = new GrowthBuffer<number>();
  /** Whether `checkTie` has been through the values as they are now. */
  private isChecked = false;

  constructor(
    private readonly rule: Rule<T>,
    private readonly layout: Layout,
  ) {
    this.values = new GrowthBuffer({ capacity: layout.size });
  }

  /** A column in another layout, with the values of these slots. */
  movedTo(layout: Layout, slots: readonly number[]): SortColumn<T> {
    const column = new SortColumn(this.rule, layout);
    for (const slot of slots) {
      const place = this.layout.find(slot);
      column.write(layout.find(slot), this.values.slots[place], this.times.slots[place]);
    }
    return column;
  }

  read(slot: number, item: T): void {
    const { by } = this.rule;
    const value = by(item);
    const place = this.layout.find(slot);
    if (typeof value === 'number' || typeof value === 'string') this.write(place, value, 0);
    else this.writeOther(place, value);
    this.isChecked = false;
  }

  forget(slot: number): void {
    const place = this.layout.find(slot);
    if (place < this.values.capacity) this.values.slots[place] = NaN;
  }

  /** Negative if the item of slot `a` comes first, positive if that of `b` does, and else 0. */
  compare(a: number, b: number): number {
    const { layout } = this;
    const { slots } = this.values;
    const first = slots[(a = layout.find(a))];
    const second = slots[(b = layout.find(b))];
    if (first !== first) return second !== second ? 0 : 1;
    if (second !== second) return -1;
    const { compare, descending } = this.rule;
    let order: number;
    if (compare !== undefined) {
      order = checkOrder(compare(first, second), compare, first, second);
      if (order !== order) this.checkTie(compare, first, second);
    } else if (typeof first === 'object' && typeof second === 'object') {
      order = this.times.slots[a] - this.times.slots[b];
    } else {
      order = compareValues(first, second);
    }
    return order < 0 ? (descending ? 1 : -1) : order > 0 ? (descending ? -1 : 1) : 0;
  }

  /**
   * For each of these slots, a number that ascends as `compare` does, or `NaN` to come last. There are
   * none if finding them would take as long as sorting.
   * @param check To follow each call of `compare`.
   */
  toNumbers(slots: readonly number[], check: () => void): Float64Array | undefined {
    if (this.rule.compare) return this.toRanks(slots, check);
    const { layout } = this;
    const values = this.values.slots;
    const sign = this.rule.descending ? -1 : 1;
    const numbers = new Float64Array(slots.length);
    let hasNumbers = false;
    let hasDates = false;
    for (let i = 0; i < slots.length; i++) {
      const place = layout.find(slots[i]);
      const value = values[place];
      if (typeof value === 'number') {
        numbers[i] = sign * value;
        hasNumbers ||= value === value;
      } else if (value === DATE) {
        numbers[i] = sign * this.times.slots[place];
        hasDates = true;
      } else {
        return this.toRanks(slots, check);
      }
    }
    return hasNumbers && hasDates ? undefined : numbers;
  }

  /** Sorts one slot for each distinct value. Values that tie share a rank. */
  private toRanks(slots: readonly number[], check: () => void): Float64Array | undefined {
    const numbers = new Float64Array(slots.length);
    /** For each value, the index of the first slot that has it. */
    const firsts = new Map<unknown, number>();
    for (let i = 0; i < slots.length; i++) {
      const value = this.values.slots[this.layout.find(slots[i])];
      let first = firsts.get(value);
      if (first === undefined) firsts.set(value, (first = i));
      // A Map cannot tell two dates apart here, nor -0 from 0, as `compare` may.
      if (value === DATE || Object.is(value, -0)) return undefined;
      if (firsts.size * SLOTS_PER_RANK > slots.length) return undefined;
      numbers[i] = first;
    }
    const compare = (a: number, b: number): number => {
      const order = this.compare(slots[a], slots[b]);
      check();
      return order;
    };
    const ranks = new Int32Array(slots.length);
    [...firsts.values()].sort(compare).forEach((first, i, sorted) => {
      if (i > 0) ranks[first] = ranks[sorted[i - 1]] + Math.abs(compare(sorted[i - 1], first));
    });
    for (let i = 0; i < numbers.length; i++) numbers[i] = ranks[numbers[i]];
    return numbers;
  }

  private write(place: number, value: unknown, time: number): void {
    if (place >= this.values.capacity) this.values.reserve(this.layout.size);
    this.values.slots[place] = value;
    if (value !== DATE) return;
    if (place >= this.times.capacity) this.times.reserve(this.layout.size);
    this.times.slots[place] = time;
  }

  /** A date is copied, so that nobody can change it, but only `compare` could miss a subclass's members. */
  private writeOther(place: number, value: unknown): void {
    const { compare } = this.rule;
    if (isDate(value)) {
      const time = value.getTime();
      if (Number.isNaN(time)) value = NaN;
      else if (!compare) return this.write(place, DATE, time);
      else if (value.constructor.name === 'Date') value = new Date(time);
    } else if (
      value != null &&
      !compare &&
      typeof value !== 'boolean' &&
      typeof value !== 'bigint'
    ) {
      throw new TypeError(
        `Cannot order by ${describe(value)}: expected a boolean, number, bigint, date or string, or the compare option`,
      );
    }
    this.write(place, value ?? NaN, 0);
  }

  /**
   * For two values that gave `NaN`. That may be a tie, as for `Infinity - Infinity`. But if only one of
   * them also gives it against itself, that one may tie with values that differ, and then has no place.
   */
  private checkTie(compare: Compare<unknown>, a: unknown, b: unknown): void {
    if (this.isChecked || Number.isNaN(compare(a, a)) === Number.isNaN(compare(b, b))) return;
    checkTie(
      compare,
      a,
      b,
      this.values.slots.filter((value) => value === value),
    );
    this.isChecked = true;
  }
}

/** The default order of two values that are not empty, and not both dates. */
function compareValues(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a > b ? 1 : 0;
  if (typeof a === 'string' && typeof b === 'string') return a === b ? 0 : a < b ? -1 : 1;
  return (
    kindOf(a) - kindOf(b) ||
    ((a as bigint) < (b as bigint) ? -1 : (a as bigint) > (b as bigint) ? 1 : 0)
  );
}

function kindOf(value: unknown): number {
  if (typeof value === 'boolean') return 0;
  return typeof value === 'string' ? 3 : typeof value === 'object' ? 2 : 1;
}
