import {
  checkBound,
  checkFunction,
  checkOptions,
  checkWait,
  type MapIteratorOf,
  MapLike,
  rawOf,
  type Refusals,
  StepIterator,
  Unshared,
  type WaitOptions,
} from '@coll/core/kit';
import type { Loader } from './loads.js';
import { checkTtl, type MemoryCacheOptions, readOptions, readTtl } from './options.js';
import { type Contents, Store } from './store.js';

/**
 * A Map that stays within a limit, by evicting the entries that are least likely to be asked for.
 * Entries may also expire, and `load` fetches a missing value once for all who want it.
 *
 * @example
 * ```ts
 * import { MemoryCache } from '@coll/cache';
 *
 * const lengths = new MemoryCache<string, number>({ limit: 2 });
 * lengths.set('ant', 3).set('bear', 4);
 * lengths.get('ant'); // => 3
 * await lengths.load('camel', async (word) => word.length); // => 5
 * lengths.has('bear'); // => false
 * ```
 */
export class MemoryCache<K, V> extends MapLike<K, V> {
  /** Out of reach of a deep freeze, since reads and loads must still write to it. */
  private readonly _store: Unshared<Store<K, V>>;
  /** Changes with each edit through a reactive proxy, which cannot see into the store. */
  protected _version = 0;

  constructor(options: MemoryCacheOptions<K, V>) {
    super();
    this._store = unsharedStore(readOptions(options));
    Object.defineProperty(this, '_saved', SAVED);
  }

  /** The most entries, or their total weight. Lowering it evicts. */
  get limit(): number {
    return this._read().limit;
  }

  set limit(limit: number) {
    checkBound('limit', limit, 1);
    this._edit().setLimit(limit);
  }

  /** How many entries there are. Reading it drops those that have expired. */
  get size(): number {
    return this._read().counted().size;
  }

  /** Their total weight, which without `weigh` is `size`. Reading it drops the expired too. */
  get weight(): number {
    return this._read().counted().weight;
  }

  /** How many calls of `get` and `load` have found an entry. */
  get hits(): number {
    return this._read().hits;
  }

  /** How many calls of `get` and `load` have found none. */
  get misses(): number {
    return this._read().misses;
  }

  /** The value of a key, or `undefined`. It counts as a use, and as a hit or a miss. */
  get(key: K): V | undefined {
    return this._shown(this._read().get(this._keyFor(key)));
  }

  /** As `get`, but it counts as nothing. */
  peek(key: K): V | undefined {
    const store = this._read();
    const slot = store.find(this._keyFor(key));
    return slot === undefined ? undefined : this._shown(store.valueAt(slot));
  }

  has(key: K): boolean {
    return this._read().find(this._keyFor(key)) !== undefined;
  }

  /**
   * Stores a value, and evicts others until it fits. One that is heavier than the whole limit is
   * dropped at once, along with the key's old value.
   * @param options A `ttl` for this entry, in place of the cache's.
   */
  set(key: K, value: V, options?: { ttl?: number }): this {
    const ttl = options === undefined ? undefined : readTtl(options);
    this._edit().set(this._keyFor(key), this._stored(value), ttl);
    return this;
  }

  /**
   * Gives the stored value, or else calls `loader` at once and stores its result. All who ask for the
   * key meanwhile share that load. A `set`, `delete` or `clear` meanwhile keeps it from being stored.
   * @param options A `ttl` for a load that this call starts, and ways to end this call's own wait.
   */
  async load(
    key: K,
    loader: (key: K) => V | PromiseLike<V>,
    options?: WaitOptions & { ttl?: number },
  ): Promise<V> {
    checkFunction('a loader', loader);
    if (rawOf(this) !== this) loader = this._storing(loader);
    if (options === undefined) return this._edit().load(this._keyFor(key), loader);
    checkOptions(options, { ttl: 'number', signal: 'object', timeout: 'number' });
    const { ttl, signal, timeout } = options;
    const wait = { signal, timeout };
    checkTtl(ttl);
    checkWait(wait);
    return this._edit().load(this._keyFor(key), loader, ttl, wait);
  }

  /** Removes a key's entry, and says whether it had one. */
  delete(key: K): boolean {
    return this._edit().delete(this._keyFor(key));
  }

  /** Removes every entry. `hits` and `misses` stay. */
  clear(): void {
    this._edit().clear();
  }

  keys(): MapIteratorOf<K> {
    return this._loop((key) => key);
  }

  values(): MapIteratorOf<V> {
    return this._loop((_, value) => value);
  }

  /** In no promised order, as every loop is. The cache may be edited meanwhile. */
  entries(): MapIteratorOf<[K, V]> {
    return this._loop((key, value) => [key, value]);
  }

  /** The entries, as an array of pairs. */
  override toJSON(): [K, V][] {
    // Through `_saved`, which is all that Jest's copy of a cache has.
    return this._saved.rows.map(([key, value]) => [key, value]);
  }

  /** A Map, since the order of the entries means nothing. */
  protected override _contents(): unknown {
    return new Map(this.entries());
  }

  protected _refusals(): Refusals {
    return { set: this, load: 'rejects', delete: false, clear: undefined };
  }

  /** A deep copy gets an empty store of its own, and fills it by assigning what `SAVED` gave. */
  private set _saved(contents: Contents<K, V>) {
    this._store.get().restore(contents);
    Object.defineProperty(this, '_saved', SAVED);
  }

  private _read(): Store<K, V> {
    this._track();
    return this._store.get();
  }

  private _edit(): Store<K, V> {
    const store = this._store.get();
    if (rawOf(this) !== this) this._follow(store);
    return store;
  }

  private _follow(store: Store<K, V>): void {
    // An assignment would throw if the cache were frozen later.
    store.follow(() => Reflect.set(this, '_version', rawOf(this)._version + 1));
  }

  /** A loader whose result is unwrapped, as a value that is set through a proxy is. */
  private _storing(loader: Loader<K, V>): Loader<K, V> {
    return async (key) => this._stored(await loader(key));
  }

  /** Goes over a copy of the keys, and looks each one up as it comes to it. */
  private _loop<T>(read: (key: K, value: V) => T): MapIteratorOf<T> {
    const store = this._read();
    const keys = store.keys();
    let index = 0;
    return new StepIterator<T>(() => {
      while (index < keys.length) {
        const key = keys[index++];
        const slot = store.find(key);
        if (slot === undefined) continue;
        const value = this._shown(store.valueAt(slot));
        return { value: read(this._shown(key), value), done: false };
      }
      return { value: undefined, done: true };
    }) as MapIteratorOf<T>;
  }
}

/** Shows the contents to code that walks an object's fields, as a deep copy does. */
const SAVED = {
  enumerable: true,
  get(this: MemoryCache<unknown, unknown>): Contents<unknown, unknown> {
    return this['_read']().save();
  },
};

function unsharedStore<K, V>(options: MemoryCacheOptions<K, V>): Unshared<Store<K, V>> {
  return new Unshared(() => new Store(options));
}
