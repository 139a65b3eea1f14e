import {
  checkAnswer,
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
  type WaitArgument,
} from '@coll/core/kit';
import { type CacheDump, dump, restore } from './dump.js';
import { Engine } from './engine.js';
import type { Row } from './entries.js';
import type { Loader } from './loads.js';
import { checkTtl, readOptions, type Settings, type Ttl } from './options.js';

type LoadOptions<K, V> = WaitArgument & { ttl?: Ttl<K, V> | undefined };

/** What a deep copy of a cache is made from. */
interface Contents<K, V> {
  readonly limit: number;
  readonly rows: Row<K, V>[];
}

/**
 * A Map that stays within a limit, by evicting the entries that are least likely to be asked for.
 * Entries may also expire, and `load` fetches a missing value once for all who want it.
 *
 * A call is O(1) on average for each entry that it touches, or O(log n) with lifetimes. Memory follows
 * the entries, not the limit. JSON gives the entries without their lifetimes, and `dump` with them.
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
  // A subclass may own any name that a release has not used, so the private names are fixed too.
  /** Out of reach of a deep freeze, since reads and loads must still write to it. */
  private readonly _store: Unshared<Engine<K, V>>;
  /** Changes with each edit through a reactive proxy, which cannot see into the engine. */
  protected _version = 0;

  constructor(options: Settings<K, V>) {
    super();
    this._store = unsharedEngine(readOptions(options));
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
    const engine = this._read();
    const slot = engine.find(this._keyFor(key), engine.time());
    return slot === undefined ? undefined : this._shown(engine.valueAt(slot));
  }

  has(key: K): boolean {
    const engine = this._read();
    return engine.find(this._keyFor(key), engine.time()) !== undefined;
  }

  /** The milliseconds until a key's entry expires, or `undefined` if it has none. It counts as nothing. */
  ttlOf(key: K): number | undefined {
    return this._read().ttlOf(this._keyFor(key));
  }

  /**
   * Stores a value, and evicts others until it fits. One that is heavier than the whole limit is
   * dropped at once, along with the key's old value.
   * @param options A `ttl` for this entry, in place of the cache's. It may be given alone.
   */
  set(key: K, value: V, options?: { ttl?: Ttl<K, V> | undefined } | Ttl<K, V>): this {
    const ttl = options == null ? undefined : readTtl(options);
    this._edit().set(this._keyFor(key), this._stored(value), ttl);
    return this;
  }

  /**
   * Gives the stored value, or else calls `loader` at once and stores its result. All who ask for the
   * key meanwhile share that load. A `set`, `delete` or `clear` meanwhile keeps it from being stored.
   *
   * A call that waits for a load already under way counts as a miss. A failure that no caller is
   * waiting for goes to `onError`. If a promise was stored with `set`, this waits for it, whatever the
   * `signal` or `timeout`.
   * @param loader Gets the key, and in a cache with `loadTimeout` also `{ signal }`.
   * @param options A `ttl` for a load that this call starts, and ways to end this call's own wait.
   */
  load(key: K, loader: Loader<K, V>, options?: LoadOptions<K, V>): Promise<V>;
  /** Without `loadTimeout` a loader gets only the key, so it may have other optional parameters. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- a union would leave the loader's parameters untyped
  load(key: K, loader: (key: K) => V | PromiseLike<V>, options?: LoadOptions<K, V>): Promise<V>;
  async load(key: K, loader: Loader<K, V>, options?: LoadOptions<K, V>): Promise<V> {
    checkFunction('a loader', loader);
    if (rawOf(this) !== this) loader = this._storing(loader);
    if (options === undefined) return this._edit().load(this._keyFor(key), loader);
    checkOptions(options, { ttl: 'any', signal: 'any', timeout: 'any' });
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

  /**
   * Removes the entries that pass `test`, and gives their count. If it throws, none is removed. A load
   * that is under way is tested as its value arrives, and is not stored if it passes.
   */
  deleteWhere(test: (value: V, key: K) => unknown): number {
    checkFunction('a predicate', test);
    return this._edit().deleteWhere(
      (value, key) => !!checkAnswer(test(this._shown(value), this._shown(key))),
    );
  }

  /** Removes every entry. `hits` and `misses` stay. */
  clear(): void {
    this._edit().clear();
  }

  /** The entries with their lifetimes and ages, for `restore`. It survives JSON if they do. */
  dump(): CacheDump<K, V> {
    return dump(this._read());
  }

  /**
   * Adds the entries of a dump, less the time that has passed since. It skips those that have expired
   * or do not fit, and keys that the cache has or is loading. A malformed dump is a `TypeError`.
   */
  restore(dump: CacheDump<K, V>): void {
    restore(this._edit(), dump, (given) => this._stored(given));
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
    return {
      set: this,
      load: 'rejects',
      delete: false,
      deleteWhere: 0,
      clear: undefined,
      restore: undefined,
    };
  }

  /** A deep copy gets an empty engine of its own, and fills it by assigning what `SAVED` gave. */
  private set _saved(contents: Contents<K, V>) {
    const engine = this._store.get();
    engine.limit = contents.limit;
    engine.addRows(contents.rows);
    Object.defineProperty(this, '_saved', SAVED);
  }

  private _read(): Engine<K, V> {
    this._track();
    return this._store.get();
  }

  private _edit(): Engine<K, V> {
    const engine = this._store.get();
    if (rawOf(this) !== this) this._follow(engine);
    return engine;
  }

  private _follow(engine: Engine<K, V>): void {
    // An assignment would throw if the cache were frozen later.
    engine.watch(() => Reflect.set(this, '_version', rawOf(this)._version + 1));
  }

  /** A loader whose result is unwrapped, as a value that is set through a proxy is. */
  private _storing(loader: Loader<K, V>): Loader<K, V> {
    return async (...args) => this._stored(await loader(...args));
  }

  /** Goes over a copy of the keys, and looks each one up as it comes to it. */
  private _loop<T>(read: (key: K, value: V) => T): MapIteratorOf<T> {
    const engine = this._read();
    const keys = engine.keys();
    let index = 0;
    return new StepIterator<T>(() => {
      while (index < keys.length) {
        const key = keys[index++];
        const slot = engine.find(key, engine.time());
        if (slot === undefined) continue;
        const value = this._shown(engine.valueAt(slot));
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
    const engine = this['_read']();
    const now = engine.time();
    return { limit: engine.limit, rows: engine.rows(engine.policy.entries(), now) };
  },
};

/** Checks the third argument of `set`, and returns its `ttl`. */
function readTtl<K, V>(given: { ttl?: Ttl<K, V> | undefined } | Ttl<K, V>): Ttl<K, V> | undefined {
  if (typeof given === 'object') checkOptions(given, { ttl: 'any' });
  const ttl = typeof given === 'object' ? given.ttl : given;
  checkTtl(ttl);
  return ttl;
}

function unsharedEngine<K, V>(options: Settings<K, V>): Unshared<Engine<K, V>> {
  return new Unshared(() => new Engine(options));
}
