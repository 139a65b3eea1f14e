import { type Compare, describe, type IndexRange, type Refusals } from '@coll/core/kit';
import type { FixedSizeList } from './list-types.js';
import { ReadonlyView } from './readonly-view.js';

type Writes<T> = Pick<FixedSizeList<T>, 'set' | 'replace' | 'swap' | 'move'> & {
  reverse(range?: IndexRange): void;
  sort(compare?: Compare<T>, range?: IndexRange): void;
};

class FixedSizeView<T> extends ReadonlyView<T> implements FixedSizeList<T> {
  private readonly _writes: Writes<T>;

  constructor(source: FixedSizeList<T>) {
    super(source);
    this._writes = {
      set: (index, item) => void source.set(index, item),
      replace: (item, replacement) => source.replace(item, replacement),
      swap: (a, b) => void source.swap(a, b),
      move: (from, to) => void source.move(from, to),
      reverse: (range) => void source.reverse(range),
      sort: (compare, range) => void source.sort(compare, range),
    };
  }

  set(index: number, item: T): void {
    this._writes.set(index, item);
  }

  replace(item: T, replacement: T): boolean {
    return this._writes.replace(item, replacement);
  }

  swap(a: number, b: number): void {
    this._writes.swap(a, b);
  }

  move(from: number, to: number): void {
    this._writes.move(from, to);
  }

  reverse(range?: IndexRange): this {
    this._writes.reverse(range);
    return this;
  }

  sort(compare?: Compare<T>, range?: IndexRange): this {
    this._writes.sort(compare, range);
    return this;
  }

  protected override _refusals(): Refusals {
    return {
      set: undefined,
      replace: false,
      swap: undefined,
      move: undefined,
      reverse: this,
      sort: this,
    };
  }
}

/** A live view that replaces and reorders items, but has no method that changes the length. */
export function fixedSizeView<T>(source: FixedSizeList<T>): FixedSizeList<T> {
  if (typeof source?.swap !== 'function' || typeof source.set !== 'function') {
    throw new TypeError(
      `Cannot make a view of ${describe(source)}: expected a list that can be written`,
    );
  }
  return new FixedSizeView(source);
}
