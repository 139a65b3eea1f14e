import type { ReadonlySequence } from '@coll/core';
import { checkOptions, rawOf, wrapFor } from '@coll/core/kit';
import type { IndexSource } from '../follow/source.js';
import { Group, type GroupLink } from './group.js';
import { groupKeys } from './group-keys.js';
import { GroupTable } from './group-table.js';
import { IndexKeying, type IndexOptions } from './index-keying.js';
import { IndexLink } from './index-link.js';
import { LookupIndex } from './lookup-index.js';
import { readEachGroup, readOneGroup } from './membership.js';

/**
 * The items of a keyed collection in groups, each in the collection's order: O(1) to get a group, and
 * O(log n) to follow an edit. An item whose group is `null` or `undefined` is left out.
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
export class GroupIndex<G, T> extends LookupIndex {
  protected readonly _link: GroupLink<G, T>;

  /* eslint-disable @typescript-eslint/no-explicit-any -- the type of the source's keys is of no concern */
  /**
   * With `multiEntry`, an item is in each of the groups that its function gives, once. That is an
   * iterable other than a string, in which `null` and `undefined` are skipped.
   */
  constructor(
    source: IndexSource<any, T>,
    groupsOf: (item: T) => (Iterable<G | null | undefined> & object) | null | undefined,
    options: IndexOptions<G> & { multiEntry: true },
  );
  constructor(
    source: IndexSource<any, T>,
    groupOf: (item: T) => G | null | undefined,
    options?: IndexOptions<G> & { multiEntry?: false | undefined },
  );
  /* eslint-enable @typescript-eslint/no-explicit-any */
  constructor(
    source: IndexSource<unknown, T>,
    groupOf: (item: T) => unknown,
    options?: IndexOptions<G> & { multiEntry?: boolean | undefined },
  ) {
    super();
    const keying = new IndexKeying('groupOf', groupOf as (item: T) => G, options?.normalize);
    checkOptions(options, { normalize: 'function', multiEntry: 'boolean' });
    const read = options?.multiEntry ? readEachGroup : readOneGroup;
    this._link = new IndexLink(source, (store) => new GroupTable(keying, read, store));
  }

  /** A live view of a group, which is empty while the group has no items. */
  get(group: G): ReadonlySequence<T> {
    const id = this._link.read().keying.idOf(group);
    return wrapFor(this, new Group(rawOf(this._link), id));
  }

  /** The groups that have items, in no promised order. It fails fast if a group comes or goes. */
  keys(): IterableIterator<G> {
    const table = this._link.read();
    const version = (): number => this._link.read().version;
    return groupKeys(table.groups().values(), version, (group) => table.nameOf(group));
  }

  protected _counts(): string {
    return `groups: ${this._link.read().groups().size}`;
  }

  /** For `wrapFor`. */
  protected get _self(): this {
    return this;
  }
}
