import type { ReadonlySequence } from '@coll/core';
import { changedError, copyIfDate, rawOf, StepIterator, wrapFor } from '@coll/core/kit';
import type { KeyedCollection } from '../keyed-collection.js';
import { Group, type GroupLink } from './group.js';
import { GroupTable } from './group-table.js';
import { IndexKeying, type IndexOptions } from './index-keying.js';
import { IndexLink } from './index-link.js';

/**
 * The items of a keyed collection in groups, each in the collection's order: O(1) to get a group, and
 * O(log² n) to follow an edit. An item whose group is `null` or `undefined` is left out.
 *
 * @example
 * ```ts
 * import { GroupIndex, KeyedCollection } from '@coll/keyed';
 *
 * const cards = new KeyedCollection((card: { title: string; column: string }) => card.title);
 * const done = new GroupIndex(cards, (card) => card.column).get('done');
 * cards.push({ title: 'Plan', column: 'done' }, { title: 'Build', column: 'doing' });
 * done.map((card) => card.title); // => ['Plan']
 * ```
 */
export class GroupIndex<G, T> {
  private readonly _link: GroupLink<G, T>;

  constructor(
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type of its keys is of no concern
    source: KeyedCollection<any, T>,
    groupOf: (item: T) => G | null | undefined,
    options?: IndexOptions<G>,
  ) {
    const keying = new IndexKeying('groupOf', groupOf, options);
    this._link = new IndexLink(source, (raw) => new GroupTable(keying, raw));
  }

  /** A live view of a group, which is empty while the group has no items. */
  get(group: G): ReadonlySequence<T> {
    const id = this._link.read().keying.idOf(group);
    return wrapFor(this, new Group(rawOf(this._link), id));
  }

  /** The groups that have items, in no promised order. It fails fast if a group comes or goes. */
  keys(): IterableIterator<G> {
    const { groups, version } = this._link.read();
    const trees = groups.values();
    let isFinished = false;
    return new StepIterator<G>(() => {
      if (!isFinished && this._link.read().version !== version) throw changedError();
      const step = trees.next();
      isFinished = step.done === true;
      return step.done ? step : { value: copyIfDate(step.value.keyAt(0).key), done: false };
    });
  }

  /** Stops following the source. After that a read is a `TypeError`, also of a group. */
  dispose(): void {
    this._link.dispose();
  }

  /** For `wrapFor`. */
  protected get _self(): this {
    return this;
  }
}
