import { checkOptions } from '@coll/core/kit';
import type { IndexSource } from '../follow/source.js';
import { IndexKeying, type IndexOptions, NO_ID } from './index-keying.js';
import { IndexLink } from './index-link.js';
import { LookupIndex } from './lookup-index.js';
import { UniqueTable } from './unique-table.js';

/**
 * A second key for the items of a keyed collection: O(1) to look one up. The collection then refuses
 * an item whose key is taken. An item whose key is `null` or `undefined` is left out.
 *
 * @example
 * ```ts
 * import { KeyedCollection, UniqueIndex } from '@coll/keyed';
 *
 * const users = new KeyedCollection((user: { id: number; email?: string }) => user.id);
 * const byEmail = new UniqueIndex(users, (user) => user.email);
 * users.push({ id: 1, email: 'ada@example.com' }, { id: 2 });
 * byEmail.get('ada@example.com')?.id; // => 1
 * users.push({ id: 3, email: 'ada@example.com' }); // throws DuplicateKeyError
 * ```
 */
export class UniqueIndex<I, T> extends LookupIndex {
  protected readonly _link: IndexLink<unknown, T, UniqueTable<I, T>>;

  constructor(
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type of its keys is of no concern
    source: IndexSource<any, T>,
    keyOf: (item: T) => I | null | undefined,
    options?: IndexOptions<I>,
  ) {
    super();
    const keying = new IndexKeying('keyOf', keyOf, options?.normalize);
    checkOptions(options, { normalize: 'function' });
    this._link = new IndexLink(source, () => new UniqueTable(keying, this));
  }

  /** The item with this index key, or `undefined`. */
  get(key: I): T | undefined {
    const slot = this._link.read().slotOf(key);
    return slot < 0 ? undefined : this._link.source.items.slots[slot];
  }

  has(key: I): boolean {
    return this._link.read().slotOf(key) >= 0;
  }

  protected _counts(): string {
    const table = this._link.read();
    const slots = this._link.source.store.slotsIn();
    return `keys: ${slots.filter((slot) => table.idIn(slot) !== NO_ID).length}`;
  }
}
