import { checkFunction, observeAll, type Observed, Unshared } from '@coll/core/kit';
import { describeSource, Source } from '../follow/source.js';
import type { ReadonlyKeyedCollection } from '../readonly-keyed-collection.js';
import { type Combine, Join, type On } from './join.js';
import { emptyCell, type Origin, type QuerySource, type Upstream, upstreamOf } from './live.js';
import { Query } from './query.js';

/**
 * A query of what `combine` gives for each item of `left` and its match: the item of `right` under the
 * key that `on` gives, or `undefined`. It has the keys and the order of `left`, and follows both sides.
 * A read combines only the rows whose item or match has changed, so the others stay the same objects.
 *
 * As any query, it reads the stored items, even past an overridden `get`. After you change an item in
 * place, on either side, call `upsert(item)` or `refreshKeys()`.
 *
 * @param on It must depend on the item alone. There is no match for `null` or `undefined`.
 * @param combine It must depend on its arguments alone.
 *
 * @example
 * ```ts
 * import { KeyedCollection, leftJoin } from '@coll/keyed';
 *
 * const users = new KeyedCollection((user) => user.id, [{ id: 'ada', name: 'Ada' }]);
 * const posts = new KeyedCollection((post) => post.id, [{ id: 1, by: 'ada', text: 'Hello' }]);
 * const lines = leftJoin(posts, users, (post) => post.by, (post, user) => `${user?.name}: ${post.text}`);
 * users.upsert({ id: 'ada', name: 'Countess' });
 * lines.toArray(); // => ['Countess: Hello']
 * ```
 */
export function leftJoin<K, T, J, U, R>(
  left: QuerySource<K, T>,
  right: ReadonlyKeyedCollection<J, U>,
  on: (item: T) => NoInfer<J> | null | undefined,
  combine: (item: T, match: U | undefined) => R,
): Query<K, R> {
  const upstream = upstreamOf(left);
  const source = Source.under<J, U>(right);
  if (!source) {
    throw new TypeError(
      `Cannot join to ${describeSource(right)}: expected a KeyedCollection or its view`,
    );
  }
  checkFunction('on', on);
  checkFunction('combine', combine);
  const origin = new JoinOrigin(upstream, source, on, combine);
  return new Query({ _upstream: () => origin } as unknown as QuerySource<K, R>);
}

/** Stands where a collection would, beneath the queries over a join. As `Live`, it makes its reader late. */
class JoinOrigin<K, T, J, U, R> implements Origin<K, R>, Upstream<K, R> {
  readonly clock: JointClock;
  private readonly cell = new Unshared(emptyCell<Join<K, T, J, U, R>>);

  constructor(
    private readonly left: Upstream<K, T>,
    private readonly right: Source<J, U>,
    private readonly on: On<T, J>,
    private readonly combine: Combine<T, U, R>,
  ) {
    this.clock = new JointClock(left.origin, right);
  }

  get origin(): this {
    return this;
  }

  get store(): Origin<K, R>['store'] {
    return this.open();
  }

  get items(): Origin<K, R>['items'] {
    return this.open().items;
  }

  open(): Join<K, T, J, U, R> {
    return (this.cell.get().reader ??= new Join(
      this.left.open(),
      this.right,
      this.on,
      this.combine,
    ));
  }

  slotOf(key: K): number {
    const slot = this.left.origin.slotOf(key);
    return slot < 0 ? -1 : this.open().catchUp().layout.find(slot);
  }

  observe(): Observed {
    return observeAll([this.left.origin.observe(), this.right.observe()]);
  }
}

type Side = Pick<Origin<unknown, unknown>, 'clock'> & {
  readonly store: { readonly epoch: number };
};

class JointClock {
  constructor(
    private readonly left: Side,
    private readonly right: Side,
  ) {}

  /** It includes the stores' epochs, after which a loop must find its run again too. */
  get changes(): number {
    const { left, right } = this;
    return left.clock.changes + left.store.epoch + right.clock.changes + right.store.epoch;
  }

  /** No edit of the right side adds, removes or moves a row. */
  get version(): number {
    return this.left.clock.version;
  }

  trackChanges(): unknown {
    return [this.left.clock.trackChanges(), this.right.clock.trackChanges()];
  }
}
