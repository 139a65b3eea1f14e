import { describe, type Observed, type Seal } from '@coll/core/kit';
import { unseal } from '@coll/core/kit' with { copy: 'view' };
import type { KeyedCollection } from '../keyed-collection.js';
import type { KeyedStore } from '../store/keyed-store.js';

/** The part of a store that its followers may read, and the two fields by which they follow it. */
export type Slots<K, T> = Readonly<
  Pick<
    KeyedStore<K, T>,
    | 'length'
    | 'slotCount'
    | 'epoch'
    | 'items'
    | 'keys'
    | 'ids'
    | 'index'
    | 'has'
    | 'labelOf'
    | 'positionOf'
    | 'slotAt'
    | 'slotsIn'
  >
> &
  Pick<KeyedStore<K, T>, 'followers' | 'log'>;

/**
 * All that a keyed collection offers those who follow it.
 *
 * A `Follower` joins `store.followers`, and is part of each edit. A query reads `store.log` when it
 * likes, and the collection does not know of it.
 */
export class Source<K, T> {
  readonly store: Slots<K, T>;
  /** The store's items, for handing out. A reactive proxy wraps them here, and not in the store. */
  readonly items: { readonly slots: T[] };
  /** `version` omits changes in place. `trackChanges` makes an effect depend on the collection. */
  readonly clock: { readonly changes: number; readonly version: number; trackChanges(): unknown };

  private constructor(private readonly collection: KeyedCollection<K, T>) {
    this.store = collection['_rows'];
    this.items = collection['_items'];
    this.clock = collection['_clock'];
  }

  /**
   * The source that a value is, if it is a keyed collection from any copy of this package. Releases
   * whose followers differ must not accept each other, so the name `_rows` changes with the protocol.
   */
  static of<K, T>(value: unknown): Source<K, T> | undefined {
    const collection = value as KeyedCollection<K, T> | undefined;
    const isKeyed = typeof collection?.['_rows']?.labelOf === 'function';
    return isKeyed ? new Source(collection) : undefined;
  }

  /** As `of`, but also the source under a view. */
  static under<K, T>(value: unknown): Source<K, T> | undefined {
    const sealed = (value as { _under?(): Seal<unknown> } | undefined)?._under?.();
    return sealed ? Source.under(open(sealed)) : Source.of(value);
  }

  /** Whether a batch or a hook is running. */
  isEditing(): boolean {
    return this.collection['_feed'].isEditing;
  }

  /** The slot of a key, or -1. */
  slotOf(key: K): number {
    return this.collection['_slotOf'](key);
  }

  /** A key as it is matched. */
  idOf(key: K): unknown {
    return this.collection['_idOf'](key);
  }

  overridesGet(): boolean {
    return this.collection['_overridesGet']();
  }

  /** Returns a function that throws once the collection has changed in any way. */
  watch(): () => void {
    return this.collection['_watchKeys']();
  }

  /** What a store of the collection follows. */
  observe(): Observed {
    return this.collection['_observe']();
  }
}

/** For a value that `Source` has not accepted. */
export function describeSource(given: unknown): string {
  const { _feed, keyAt } = Object(given) as { _feed?: unknown; keyAt?: unknown };
  return _feed && keyAt ? 'a KeyedCollection of another release' : describe(given);
}

/** A view is there to keep its source from others, and another copy of this package is one of those. */
function open(sealed: Seal<unknown>): unknown {
  try {
    return unseal(sealed);
  } catch {
    throw new TypeError(
      'Cannot query a view from another copy of @coll/keyed: expected both to be imported, or both required',
    );
  }
}

/** What an index follows: a `KeyedCollection`, which a reactive proxy of one also is. */
export type IndexSource<K, T> = Pick<KeyedCollection<K, T>, 'at' | 'keyAt' | 'refreshKeys'>;
