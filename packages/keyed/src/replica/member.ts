import { rawOf, sameValueZero } from '@coll/core/kit';
import { describeSource, Source } from '../follow/source.js';
import type { KeyedCollection } from '../keyed-collection.js';

/** A collection in a replica. Its reads go straight to the store, past any override or proxy. */
export class Member {
  readonly source: Source<unknown, unknown>;

  /** @param collection As it was given, so that edits of a reactive one rerun its effects. */
  constructor(
    readonly name: string,
    readonly collection: KeyedCollection<unknown, unknown>,
  ) {
    const source = Source.of(rawOf(collection));
    if (!source) {
      throw new TypeError(
        `Cannot use ${describeSource(collection)} as collection "${name}": expected a KeyedCollection`,
      );
    }
    this.source = source;
  }

  /** Whether an item has this key. It throws if it has none. */
  isKeyOf(item: unknown, key: unknown): boolean {
    return sameValueZero(this.idOf(this.collection['_keyOf'](item)), this.idOf(key));
  }

  idOf(key: unknown): unknown {
    return this.source.idOf(key);
  }

  /** The position of a key, or -1. */
  indexOf(key: unknown): number {
    const slot = this.source.slotOf(key);
    return slot < 0 ? -1 : this.source.store.positionOf(slot);
  }

  itemAt(index: number): unknown {
    const { store } = this.source;
    return store.items.slots[store.slotAt(index)];
  }

  /** The key at a position, or `null` past the end. */
  keyAt(index: number): unknown {
    const { store } = this.source;
    return index < store.length ? store.keys.slots[store.slotAt(index)] : null;
  }
}
