import { type Compare, describe, type IndexRange, type Refusals, type Seal } from '@coll/core/kit';
import { seal, unseal } from '@coll/core/kit' with { copy: 'view' };
import type { FixedSizeList } from './list-types.js';
import { ReadonlyView } from './readonly-view.js';

class FixedSizeView<T> extends ReadonlyView<T> implements FixedSizeList<T> {
  private readonly _list: Seal<FixedSizeList<T>>;

  constructor(source: FixedSizeList<T>) {
    super(source);
    this._list = seal(source);
  }

  set(index: number, item: T): void {
    unseal(this._list).set(index, item);
  }

  replace(item: T, replacement: T): boolean {
    return unseal(this._list).replace(item, replacement);
  }

  swap(a: number, b: number): void {
    unseal(this._list).swap(a, b);
  }

  move(from: number, to: number): void {
    unseal(this._list).move(from, to);
  }

  reverse(range?: IndexRange): this {
    unseal(this._list).reverse(range);
    return this;
  }

  sort(compare?: Compare<T>, range?: IndexRange): this {
    unseal(this._list).sort(compare, range);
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
